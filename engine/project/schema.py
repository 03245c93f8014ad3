"""What a project file holds. docs/reference/stored-files.md says what each field means.

Fields are written in the order in which they are declared, and those that are None are left out.
"""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

from engine.analysis.pitch.pitch_ranges import RangeRow
from engine.analysis.trace import Track
from engine.document.locks import StoredLocks
from engine.edits.prosody.pacing import LONGEST_PAUSE, MOST_STRETCH
from engine.formats.audio import MAX_HOURS
from engine.formats.labels.alignment_file import TurnRow
from engine.formats.schemas import Number, Share, Whole
from engine.signal.line_spectra import ORDER
from engine.signal.resynthesis import ResynthesisName

Stretch = Annotated[float, Meta(ge=0, le=4 * MOST_STRETCH)]
Pause = Annotated[float, Meta(ge=0, le=2 * LONGEST_PAUSE)]
Time = Annotated[float, Meta(ge=0, le=3600 * MAX_HOURS)]

ContourRow = tuple[Number, Number, Number, Number]  # anchor, shape, detail, offset
MorphRow = Annotated[list[Number], Meta(min_length=4 + ORDER, max_length=4 + ORDER)]
MarkRow = tuple[str | int, Number, Number]  # name, anchor, delay
UnitRow = tuple[str, Whole, Whole, bool]  # recording, start, end, pinned
WordRow = tuple[str, Whole, Whole, str, str, bool]  # text, start, end, ending, phones, retyped


class StoredEdits(Struct, omit_defaults=True):
    pitch: list[ContourRow]
    energy: list[ContourRow]
    stretches: list[tuple[Number, Number, Stretch]]
    pauses: list[tuple[Number, Pause]]
    timbre: dict[Track, list[ContourRow]] | None = None
    morph: list[MorphRow] | None = None


class StoredTyped(Struct, kw_only=True, omit_defaults=True):
    """A typed sentence. It has no `words` or `units` until it has been spoken."""

    text: str
    voice: str | None = None
    voice_folder: str | None = None
    domain: str | None = None
    words: list[WordRow] | None = None
    units: Sequence[UnitRow] | None = None
    bans: Sequence[UnitRow] | None = None
    smooth: bool | None = None
    predicted: Share | None = None
    smooth_spectrum: bool | None = None
    id: str | None = None
    slot: tuple[Time, Time] | None = None
    resynthesis: ResynthesisName | None = None
    named_marks: Sequence[MarkRow] | None = None
    edits: StoredEdits
    versions: dict[str, StoredEdits] | None = None


class StoredTier(Struct, kw_only=True, omit_defaults=True):
    """A tier of intervals, which has `edges`, or of points, which has `times`."""

    name: str
    edges: list[Number] | None = None
    times: list[Number] | None = None
    labels: tuple[str, ...]
    confidence: list[Number] | None = None


class StoredReplacement(Struct, kw_only=True, omit_defaults=True):
    """New words with their `sound`, which is to be multiplied by `scale`."""

    text: str
    span: tuple[Number, Number]
    frames: tuple[Whole, Whole]
    take: bool | None = None
    words: StoredTier
    phones: StoredTier
    scale: Annotated[int, Meta(ge=1, le=1 << 32)]
    sound: str


class StoredTypedReplacement(Struct):
    """A replacement of version 2, which is synthesized again from its `phrase`.

    It is saved in this form again only while its recording is missing.
    """

    text: str
    span: tuple[Number, Number]
    words: tuple[Whole, Whole]
    frames: tuple[Whole, Whole]
    room: tuple[Whole, Whole]
    phrase: StoredTyped
    length: Annotated[int, Meta(ge=1, le=1 << 28)] | None = None  # of the new sound, in frames


class StoredRecording(Struct, kw_only=True, omit_defaults=True):
    """A recording with its labels and pitch marks, stored once for all the clips of it."""

    text: str
    audio: str
    stream: Whole | None = None
    channel: Whole | None = None
    rate: Whole
    frames: Whole
    channels: Whole | None = None
    fingerprint: str | None = None
    tiers: list[StoredTier]
    marks: list[tuple[Number, Number, list[Number]]]  # start, end, and the pitch marks there
    f0_ranges: list[RangeRow] | None = None
    locks: StoredLocks
    label_files: str
    chosen_labels: str | None = None
    corrected: bool
    language: str | None = None
    turns: Sequence[TurnRow] | None = None
    pending_turns: Sequence[TurnRow] | None = None


class StoredClip(Struct, kw_only=True, omit_defaults=True):
    """Some `frames` of the recording at this index, or of a replacement of its words."""

    recording: Whole
    frames: tuple[Whole, Whole]
    state: Literal["cut", "silenced"] | None = None
    replacement: StoredReplacement | None = None
    typed_replacement: StoredTypedReplacement | None = None
    named_marks: Sequence[MarkRow] | None = None
    edits: StoredEdits | None = None
    versions: dict[str, StoredEdits] | None = None


class StoredClips(Struct, kw_only=True, omit_defaults=True):
    """A recorded sentence. Its edits and marks are placed in seconds, not by anchors."""

    clips: Annotated[list[StoredClip], Meta(min_length=1)]
    id: str | None = None
    slot: tuple[Time, Time] | None = None
    resynthesis: ResynthesisName | None = None
    named_marks: Sequence[MarkRow] | None = None
    edits: StoredEdits | None = None
    versions: dict[str, StoredEdits] | None = None


class StoredRecordedSentence(StoredRecording, kw_only=True, omit_defaults=True):
    """A recorded sentence of versions 1 and 2, which has a copy of its whole recording."""

    replacements: list[StoredTypedReplacement] | None = None
    id: str | None = None
    slot: tuple[Time, Time] | None = None
    named_marks: Sequence[MarkRow] | None = None
    edits: StoredEdits


class StoredProject(Struct, kw_only=True, omit_defaults=True):
    version: int
    recordings: list[StoredRecording] = []
    sentences: list[Any]  # each kind has fields of its own, but msgspec's unions need a tag field
    designs: list[Any] | None = None  # each is a `StimulusDesign`
