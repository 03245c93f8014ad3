"""What a project file holds. docs/reference/stored-files.md says what each field means.

Fields are written in the order in which they are declared, and those that are None are left out.
"""

from collections.abc import Sequence
from typing import Annotated, Any

from msgspec import Meta, Struct

from engine.analysis.pitch.pitch_ranges import RangeRow
from engine.document.locks import StoredLocks
from engine.edits.prosody.pacing import LONGEST_PAUSE, MOST_STRETCH
from engine.formats.audio import MAX_HOURS
from engine.formats.labels.alignment_file import TurnRow
from engine.formats.schemas import Number, Share, Whole

Stretch = Annotated[float, Meta(ge=0, le=4 * MOST_STRETCH)]
Pause = Annotated[float, Meta(ge=0, le=2 * LONGEST_PAUSE)]
Time = Annotated[float, Meta(ge=0, le=3600 * MAX_HOURS)]

ContourRow = tuple[Number, Number, Number, Number]  # anchor, shape, detail, offset
MarkRow = tuple[str | int, Number, Number]  # name, anchor, delay
UnitRow = tuple[str, Whole, Whole, bool]  # recording, start, end, pinned
WordRow = tuple[str, Whole, Whole, str, str, bool]  # text, start, end, ending, phones, retyped


class StoredEdits(Struct):
    pitch: list[ContourRow]
    energy: list[ContourRow]
    stretches: list[tuple[Number, Number, Stretch]]
    pauses: list[tuple[Number, Pause]]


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
    id: str | None = None
    slot: tuple[Time, Time] | None = None
    named_marks: Sequence[MarkRow] | None = None
    edits: StoredEdits


class StoredReplacement(Struct):
    text: str
    span: tuple[Number, Number]
    words: tuple[Whole, Whole]
    frames: tuple[Whole, Whole]
    room: tuple[Whole, Whole]
    phrase: StoredTyped


class StoredTier(Struct, kw_only=True, omit_defaults=True):
    """A tier of intervals, which has `edges`, or of points, which has `times`."""

    name: str
    edges: list[Number] | None = None
    times: list[Number] | None = None
    labels: tuple[str, ...]
    confidence: list[Number] | None = None


class StoredRecorded(Struct, kw_only=True, omit_defaults=True):
    """A recorded sentence, which is told from a typed one by its `audio`."""

    text: str
    audio: str
    stream: Whole | None = None
    channel: Whole | None = None
    rate: Whole
    frames: Whole
    tiers: list[StoredTier]
    marks: list[tuple[Number, Number, list[Number]]]  # start, end, and the pitch marks there
    f0_ranges: list[RangeRow] | None = None
    locks: StoredLocks
    label_files: str
    corrected: bool
    language: str | None = None
    turns: Sequence[TurnRow] | None = None
    replacements: list[StoredReplacement] | None = None
    id: str | None = None
    slot: tuple[Time, Time] | None = None
    named_marks: Sequence[MarkRow] | None = None
    edits: StoredEdits


class StoredProject(Struct):
    version: int
    sentences: list[Any]  # `StoredTyped` or `StoredRecorded`; msgspec's unions need a tag field
