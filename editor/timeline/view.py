"""The state that all lanes share: the visible span, the current tool, and the rendered sound."""

from enum import Enum
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from PySide6.QtCore import QObject, Signal

from editor.state.editing_state import State
from editor.state.session import Session
from editor.timeline.letter_keys import LetterKeys
from editor.ui.jobs import Job, JobQueue
from editor.ui.settings import Settings
from editor.ui.theme import Theme
from editor.ui.translation import tr
from engine.analysis.formants import formant_points
from engine.analysis.spectrogram import NARROW_BAND, WIDE_BAND, spectrogram
from engine.analysis.trace import FORMANTS
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level
from engine.document.model import Edits, RecordedSource
from engine.edits.labels.closed_lists import LabelList, list_for
from engine.edits.labels.tiers import holds_ipa, index_of
from engine.speech.arrays import Floats, Samples
from engine.speech.audio import Audio, mono
from engine.speech.tiers import PointTier, Span, Tier

WIDEST_CLOSEUP = 30.0  # the most seconds for which samples and the spectrogram are drawn
NARROWEST_GUTTER = 64
WIDEST_CURVES = 120.0
_NARROWEST = 0.005
_FIRST_VIEW = 12.0
_CLOSE_LOOK = {False: 1.5, True: 0.35}  # seconds in view around labels, and around marks
_COLUMNS = 1500
_RENDER_DELAY = 0.04  # seconds left free for drawing between one closeup and the next


class Tool(Enum):
    """A tool for editing curves. Its value is the hint that explains it."""

    SELECT = tr(
        "Drag the curve or a point; Shift keeps to one axis, Ctrl is finer. Double-click removes"
    )
    PENCIL = tr("Drag to draw the curve freehand")
    LINE = tr("Drag to draw a straight line")
    SMOOTH = tr("Drag across the curve to smooth it")
    ERASE = tr("Drag across the curve to bring the original back")


class Look(NamedTuple):
    """Whether the spectrogram shows harmonics, and has dots for the formants that are heard."""

    narrow_band: bool
    formant_dots: bool


class Closeup(NamedTuple):
    """The rendered sound of `span`, as mono samples, a spectrogram and formant points."""

    edited: EditedSentence
    span: Span
    samples: Samples
    spectrogram: Floats
    formants: Floats
    look: Look

    @classmethod
    def of(cls, edited: EditedSentence, span: Span, look: Look) -> "Closeup":
        """Render and analyse `span`, so that drawing it is quick."""
        start, stop = (round(time * edited.rate) for time in span)
        audio = Audio(edited.sound.read(start, stop), edited.rate)
        exact = Span(start / edited.rate, stop / edited.rate)
        image = spectrogram(audio, _COLUMNS, NARROW_BAND if look.narrow_band else WIDE_BAND)
        formants = formant_points(audio) if look.formant_dots else np.empty((0, 2))
        return cls(
            edited, exact, mono(audio.samples), image, formants + np.array([exact.start, 0]), look
        )

    def covers(self, span: Span) -> bool:
        return self.span.start <= span.start and span.end <= self.span.end

    def serves(self, edited: EditedSentence, span: Span) -> bool:
        """Return whether this shows the sentence's sound, with enough margin and resolution."""
        margin = span.length / 10
        roomy = self.covers(Span(span.start - margin, span.end + margin))
        old, new = self.edited.sentence, edited.sentence
        same_sound = old is new or (
            self.edited.speech.sound is edited.speech.sound and not (old.edits or new.edits)
        )
        return same_sound and roomy and self.span.length < 1.8 * span.length


class View(QObject):
    """The state that the lanes share. It renders the visible sound in the background."""

    changed = Signal()
    dragged = Signal()  # only the edits have changed
    rendered = Signal()  # only the closeup has changed
    pointed = Signal(object)  # the time under the pointer, or None
    hovered = Signal(str, str)  # the values under the pointer, and what a drag there would do

    def __init__(self, session: Session, settings: Settings, theme: Theme) -> None:
        super().__init__()
        self.session, self.settings, self.theme = session, settings, theme
        self.span = Span(0, 1)
        self.tool = Tool.SELECT
        self.level = Level.TIME
        self.closeup: Closeup | None = None
        self.dragging = False
        self.gutter = NARROWEST_GUTTER  # pixels for the lanes' titles and axes
        self.letters = LetterKeys(session)
        self.closed_lists: dict[str, LabelList] = {}  # by the name of their tier
        self.print_scale = 0  # dots per pixel in an exported figure; 0 on screen
        self.jobs = JobQueue(self, latest_only=True)
        self.jobs.failed.connect(session.notify)
        session.committed.connect(lambda: self.hovered.emit("", ""))  # the readout is out of date
        session.sought.connect(self.bring_into_view)
        self._state = session.state  # as it was last shown
        self._row: int | None = -1
        self._row_name = ""  # of the tier that was last made active, in any file
        self._shows_all = True
        self._sentence: object = None
        self._history: object = session.history
        self._last_spans: WeakKeyDictionary[object, Span] = WeakKeyDictionary()  # per history

    @property
    def for_print(self) -> bool:
        return bool(self.print_scale)

    @property
    def edits_formants(self) -> bool:
        return self.settings.formants and self.source is None

    @property
    def has_formant_curves(self) -> bool:
        """Whether formant curves are drawn: in order to edit them, or because they are edited."""
        edits = self.session.edited.sentence.edits if self.session.edited else Edits()
        is_needed = self.edits_formants or any(map(edits.contour, FORMANTS))
        return is_needed and self.span.length <= WIDEST_CLOSEUP

    @property
    def look(self) -> Look:
        dots = self.settings.formants and not self.edits_formants
        return Look(self.settings.narrow_band, dots)

    @property
    def source(self) -> RecordedSource | None:
        """The recording whose labels are being corrected; None in Prosody mode."""
        source = self.session.edited.sentence.source if self.session.edited else None
        return (
            source if self.session.state.labelling and isinstance(source, RecordedSource) else None
        )

    @property
    def row(self) -> int | None:
        """The index of the tier that Labels commands work on, or None for the pitch marks."""
        source = self.source
        if source is None or self._row is None:
            return None
        tiers = source.tiers
        return (
            self._row
            if 0 <= self._row < len(tiers)
            else tiers.index(source.speech.labels.segments_at(0))
        )

    @row.setter
    def row(self, row: int | None) -> None:
        self._row = row
        self._row_name = tier.name if (tier := self.tier) else ""
        self.changed.emit()

    @property
    def tier(self) -> Tier | None:
        """The tier of the active row."""
        source, row = self.source, self.row
        return None if source is None or row is None else source.tiers[row]

    @property
    def selected_label(self) -> int | None:
        """The index of the active tier's interval or point that takes typing, if one does."""
        tier = self.tier
        return (
            None if tier is None or self.letters.commanding else index_of(tier, self.session.span)
        )

    @property
    def takes_new_point(self) -> bool:
        """Whether typing a label of the active tier's closed list adds a point for it."""
        tier = self.tier
        is_listed = isinstance(tier, PointTier) and bool(self.closed_list(tier))
        return is_listed and self.selected_label is None

    def closed_list(self, tier: Tier) -> LabelList:
        return list_for(self.closed_lists, tier.name)

    def types_xsampa(self, tier: Tier) -> bool:
        """Return whether what is typed into a tier is X-SAMPA, to be turned into IPA."""
        source = self.source
        return self.settings.xsampa and source is not None and holds_ipa(source, tier)

    def show(self, span: Span) -> None:
        """Scroll and zoom to `span`, or as near to it as fits in the sentence."""
        whole = self.session.edited.span.end if self.session.edited else 1.0
        length = min(max(span.length, _NARROWEST), whole)
        start = float(np.clip(span.middle - length / 2, 0, whole - length))
        self.span, self._shows_all = Span(start, start + length), length >= whole
        self._render()
        self.changed.emit()

    def show_place(self, span: Span | None, *, about_marks: bool, words: bool) -> None:
        """Select `span` in Labels mode, zoom in on it, and activate the row to correct it in."""
        if self.source is None:
            return
        labels, time = self.source.speech.labels, span.middle if span else 0
        tier: Tier | None = labels.word_tiers.get(labels.speaker_at(time)) if words else None
        if span is None:  # someone who labels tones goes on doing so in the next file
            others = (t for t in labels.tiers if labels.speaker_of(t) is None)
            tier = tier or next((t for t in others if t.name == self._row_name), None)
        self.row = None if about_marks else labels.tiers.index(tier or labels.segments_at(time))
        if span and span.length:
            half = max(_CLOSE_LOOK[about_marks], 1.5 * span.length) / 2
            self.session.select(span)
            self.show(Span(span.middle - half, span.middle + half))

    def zoom(self, factor: float, around: float) -> None:
        factor = max(factor, _NARROWEST / self.span.length)
        self.show(Span(*(around + (edge - around) * factor for edge in self.span)))

    def scroll(self, seconds: float) -> None:
        self.show(Span(self.span.start + seconds, self.span.end + seconds))

    def reveal(self, time: float) -> None:
        if not (self.dragging or self.span.start - 1e-6 <= time <= self.span.end + 1e-6):
            self.scroll(time - self.span.start - self.span.length / 10)

    def follow_sentence(self) -> None:
        """Update the view for the current sentence, keeping its place through edits and drags."""
        edited = self.session.edited
        state, before, self._state = self.session.state, self._state, self.session.state
        sentence = edited and (self.session.history, state.timeline_key)
        history, left_at = self.session.history, None
        if history is not self._history:  # a resumed document is shown as it was left
            self._last_spans[self._history], self._history = self.span, history
            left_at = self._last_spans.get(history)
        elif (
            edited
            and self._sentence
            and sentence != self._sentence
            and before.document is state.document
        ):
            left_at = self._same_sound(before, state)
        if sentence != self._sentence or left_at:
            self._sentence, self.closeup = sentence, None
            whole = edited.span if edited else self.span
            self.show(
                left_at or (whole if whole.length <= WIDEST_CLOSEUP else Span(0, _FIRST_VIEW))
            )
        elif self.dragging:
            if not self._can_wait_for_release():
                self._render()
            self.dragged.emit()
        else:
            self.show(edited.span if edited and self._shows_all else self.span)

    def _can_wait_for_release(self) -> bool:
        """Return whether to keep the closeup through a drag, as formants are slow to draw."""
        edited, old = self.session.edited, self.closeup
        if not (self.edits_formants and edited and old and old.covers(self.span)):
            return False
        return edited.sentence.edits.timing is old.edited.sentence.edits.timing

    def _same_sound(self, before: State, now: State) -> Span | None:
        """Return the span that shows the same sound as before a change of mode, if it was one."""
        if (before.labels_mode, before.whole_script) == (now.labels_mode, now.whole_script):
            return None
        selection = before.selection_at(self.span)
        if now.timeline_key == now.current != selection.sentence:
            return None
        return now.timeline_span_of(selection)

    def bring_into_view(self, span: Span) -> None:
        """Scroll so that the start of `span` is near the left, unless all of it is in view."""
        is_seen = self.span.start <= span.start and span.end <= self.span.end
        if not (is_seen or self.dragging):
            self.scroll(span.start - self.span.start - self.span.length / 10)

    def _render(self) -> None:
        edited, span, sentence, old = self.session.edited, self.span, self._sentence, self.closeup
        look = self.look
        if (
            not edited
            or span.length > WIDEST_CLOSEUP
            or (old and old.look == look and old.serves(edited, span))
        ):
            self.jobs.cancel()  # a pending closeup of a preview must not replace this one
            return
        wider = Span(span.start - span.length / 4, span.end + span.length / 4)

        def done(closeup: Closeup) -> None:
            if sentence == self._sentence:
                self.closeup = closeup
                self.rendered.emit()

        self.jobs.add(
            Job(
                tr("Drawing"),
                lambda _: Closeup.of(edited, wider, look),
                done,
                delay=_RENDER_DELAY * bool(old),
            )
        )
