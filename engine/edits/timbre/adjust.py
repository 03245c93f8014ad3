"""Changes to a whole document's timbre, as the command line and the Python API ask for them."""

from dataclasses import dataclass

from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.tracks import PITCH_LIMITS, TRACKS
from engine.edits.prosody.adjust import check_range
from engine.edits.prosody.shaping import NoPitchError, shift
from engine.edits.timbre.formants import SCALE_LIMITS, scale_formants
from engine.edits.timbre.quality import hum, low_pass, set_amount
from engine.edits.timbre.speaker import RANGE_LIMITS, move_register, pitch_median
from engine.signal.spectral_gains import CUTOFF_LIMITS
from engine.speech.errors import EntonaError, Message

MOVE_LIMITS = (-2000.0, 2000.0)  # Hz


@dataclass(frozen=True)
class TimbreChange:
    """A change to a whole document's timbre, and to the register of its pitch.

    `formants` and `pitch_range` are factors, `moves` has the hertz to add to F1, F2 and F3, and
    `tilt` is in decibels per octave. `low_pass` and `pitch_median` are in hertz.
    """

    formants: float = 1.0
    moves: tuple[float, ...] = (0.0, 0.0, 0.0)
    tilt: float = 0.0
    breathiness: float = 0.0
    creak: float = 0.0
    low_pass: float | None = None
    hum: bool = False
    pitch_median: float | None = None
    pitch_range: float = 1.0

    def __post_init__(self) -> None:
        slopes = TRACKS[Track.TILT].limits
        for name, value, limits, unit in (
            (Message("a formant scale"), self.formants, SCALE_LIMITS, ""),
            *((Message("a formant change"), each, MOVE_LIMITS, " Hz") for each in self.moves),
            (Message("a tilt"), self.tilt, slopes, Message(" dB per octave")),
            (Message("a breathiness"), self.breathiness, (0, 1), ""),
            (Message("an amount of creak"), self.creak, (0, 1), ""),
            (Message("a low-pass cutoff"), self.low_pass, CUTOFF_LIMITS, " Hz"),
            (Message("a pitch median"), self.pitch_median, PITCH_LIMITS, " Hz"),
            (Message("a pitch range factor"), self.pitch_range, RANGE_LIMITS, ""),
        ):
            if value is not None:
                check_range(name, value, limits, unit)


def adjust_timbre(document: Document, change: TimbreChange) -> Document:
    """Apply the change to every sentence. The pitch median is that of all of them together."""
    if change == TimbreChange():
        return document
    heard = {each: EditedSentence(each) for each in document.sentences if not each.source.is_cut}
    if change.pitch_median or change.pitch_range != 1:
        try:
            old = pitch_median((edited, edited.span) for edited in heard.values())
        except NoPitchError:
            raise EntonaError("There is no voiced sound, so no pitch to change.") from None
        new, factor = change.pitch_median or old, change.pitch_range
        heard = {key: move_register(e, e.span, old, new, factor) for key, e in heard.items()}
    return document.with_sentences(
        _adjusted(heard[each], change).sentence if each in heard else each
        for each in document.sentences
    )


def _adjusted(edited: EditedSentence, change: TimbreChange) -> EditedSentence:
    span = edited.span
    if change.formants != 1:
        edited = scale_formants(edited, span, change.formants)
    for track, amount in zip((*FORMANTS, Track.TILT), (*change.moves, change.tilt), strict=True):
        edited = shift(edited, span, track, amount) if amount else edited
    for track, amount in ((Track.BREATHINESS, change.breathiness), (Track.CREAK, change.creak)):
        edited = set_amount(edited, span, track, amount) if amount else edited
    if change.low_pass:
        edited = low_pass(edited, span, change.low_pass)
    return hum(edited, span) if change.hum else edited
