"""Finding a whole recording's pitch marks, and writing them and its F0 as Praat's files."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.pitch.range_files import save_ranges
from engine.analysis.trace import Track
from engine.formats.audio import AudioSelection, open_audio
from engine.formats.labels.annotations import CurveTier, Marks, write_annotation
from engine.formats.versions import keeping_version
from engine.formats.worker_process import WorkerProcess
from engine.speech.curve import Curve, hertz
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span

REWRITE_REASON = "annotate --force"


class MarkFiles(NamedTuple):
    """A recording, and the PointProcess and PitchTier to write for it."""

    audio: Path
    selection: AudioSelection
    marks: Path
    pitch: Path

    def write(self, ranges: PitchRanges) -> None:
        acoustics = Acoustics(open_audio(self.audio, selection=self.selection)).with_ranges(ranges)
        span = Span(0, acoustics.duration)
        with keeping_version(self.marks, REWRITE_REASON):
            write_annotation(self.marks, Marks(acoustics.marks(span), span), ignore)
        trace = acoustics.trace(Track.PITCH, span)
        curve = Curve(trace.times, hertz(trace.values))
        with keeping_version(self.pitch, REWRITE_REASON):
            write_annotation(self.pitch, CurveTier("PitchTier", curve, span), ignore)
        save_ranges(self.marks, ranges)

    @contextmanager
    def writing_meanwhile(self, ranges: PitchRanges) -> Iterator[None]:
        """Write the files in another process while the block runs, even if its input is bad."""
        with WorkerProcess() as worker:
            writing = worker.submit(self.write, ranges)
            try:
                yield
            except EntonaError:
                writing.result()
                raise
            writing.result()
