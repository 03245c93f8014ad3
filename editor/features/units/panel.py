"""The Units panel, for comparing, hearing and pinning candidate units."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from editor.features.units.candidates import CandidateList
from editor.features.units.costs import CostBreakdown
from editor.features.units.join_options import JoinOptionsControls
from editor.playback.player import Player
from editor.state.unit_edits import TriedAlternatives
from editor.timeline.view import View
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from editor.ui.widgets import plain_label
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import SynthesizedSource
from engine.edits.units.candidates import MOST_PHONES, RankedCandidates, prepare
from engine.edits.units.units import pin, span_of, units_in
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.voice import Unit

_DELAY = 0.05  # seconds, in which the sound of an edit is rendered first


class Highlighted(NamedTuple):
    """The `units` that a command acts on, and their `place` among the units of `source`."""

    source: SynthesizedSource
    place: range
    units: tuple[Unit, ...]


class UnitsPanel(QWidget):
    """Lists other units for the selection, and lets the user hear, pin or ban them."""

    def __init__(self, view: View, player: Player) -> None:
        super().__init__()
        session = view.session
        self._session, self._player = session, player
        self._wanted: tuple[SynthesizedSource, range] | None = None
        self._early_steps = 0  # keys that were pressed before the list was ready
        self.takes = TriedAlternatives()
        self._listings = JobQueue(self, latest_only=True)
        self._auditions = JobQueue(self, latest_only=True)
        self._decodings = JobQueue(self, latest_only=True)
        self._auditions.failed.connect(session.notify)
        self.note = plain_label(role="quiet", wrap=True)
        self.list = CandidateList(view)
        self.list.currentRowChanged.connect(self._audition)
        self.list.pressed_again.connect(self._audition)
        self.costs = CostBreakdown(view)
        titles = {"Pin": tr("Pin"), "Unpin": tr("Unpin"), "Ban": tr("Ban"), "Source": tr("Source")}
        self.buttons = {name: QPushButton(title) for name, title in titles.items()}
        self.join_options = JoinOptionsControls(session)
        self._lay_out()
        session.selected.connect(self.refresh)
        self.refresh()

    def _lay_out(self) -> None:
        self.note.setContentsMargins(10, 6, 10, 0)
        row = QHBoxLayout()
        row.setContentsMargins(10, 0, 10, 0)
        row.setSpacing(4)
        for button in self.buttons.values():
            button.setMinimumWidth(1)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the arrows working
            row.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for widget in (self.note, self.list, self.costs):
            column.addWidget(widget)
        column.addLayout(row)
        column.addWidget(self.join_options)

    def offer(self, actions: Mapping[str, QAction]) -> None:
        """Put the commands that act on a candidate on the buttons, and in the list's own menu."""
        keep, unpin, *bans, source = (
            actions[f"units.{name}"] for name in ("pin", "unpin", "ban", "ban-voice", "source")
        )
        for title, action in (("Pin", keep), ("Unpin", unpin), ("Source", source)):
            self.buttons[title].clicked.connect(action.trigger)
        menu = QMenu(self)
        menu.addActions([*bans, actions["units.bans"]])
        self.buttons["Ban"].setMenu(menu)
        self.list.itemDoubleClicked.connect(keep.trigger)
        self.list.addActions([keep, *bans, source])
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    @property
    def _is_current(self) -> bool:
        return self.list.listing is not None and self.list.listing[:2] == self._wanted

    def highlighted(self, edited: EditedSentence) -> Highlighted:
        """Return the candidate that is selected in the list, or else the units in use."""
        source, place = synthesized_source(edited), units_in(edited, self._session.span)
        if (candidate := self.list.candidate) and self._is_current and self.isVisible():
            return Highlighted(source, place, candidate.alternative.units)
        return Highlighted(source, place, source.units[place.start : place.stop])

    def step(self, rows: int) -> None:
        """Move through the list by `rows`. At either end, replay the current candidate."""
        if not self._is_current:
            self._early_steps += rows
            return
        row = min(max(self.list.currentRow() + rows, 0), self.list.count() - 1)
        self._audition() if row == self.list.currentRow() else self.list.setCurrentRow(row)

    def list_again(self) -> None:
        self._wanted = None
        self.refresh()

    def refresh(self) -> None:
        edited, state = self._session.edited, self._session.state
        source = edited.sentence.source.synthesized if edited else None
        listed = source and state.span.length and not state.chosen
        wanted = (
            (synthesized_source(edited), units_in(edited, state.timeline_span))
            if edited and listed
            else None
        )
        self._auditions.cancel()
        if wanted is None:
            self._show(None)
        elif wanted != self._wanted:
            self._early_steps = 0
            self._decodings.cancel()
            self._listings.cancel()
            job = Job(
                tr("Finding units"),
                lambda _: RankedCandidates.of(*wanted),
                self._show,
                self._show_failure,
                delay=_DELAY,
            )
            self._listings.add(job)
        self._wanted = wanted

    def _show(self, listing: RankedCandidates | None) -> None:
        if listing and listing[:2] != self._wanted:
            return
        self.list.show_listing(listing)
        self.note.setText(_note(listing))
        self._show_candidate()
        if listing:
            self._decodings.add(Job(tr("Decoding"), lambda progress: prepare(listing, progress)))
            if self._early_steps:
                self.step(self._early_steps)

    def _show_failure(self, error: EntonaError) -> None:
        self._show(None)
        self.note.setText(translated(error))

    def _show_candidate(self) -> None:
        listing, candidate = self.list.listing, self.list.candidate
        pinned = listing is not None and listing.is_pinned and self.list.currentRow() == 0
        hidden = self.buttons["Pin" if pinned else "Unpin"]
        for widget in (self.costs, *self.buttons.values()):
            widget.setVisible(candidate is not None and widget is not hidden)
        if candidate:
            self.costs.show_costs(candidate.alternative)

    def _audition(self) -> None:
        """Play the sentence around the candidate, as it would sound if that were pinned."""
        self._show_candidate()
        edited = self._session.edited
        if edited is None or not self._is_current:
            return
        _, place, units = self.highlighted(edited)

        def work(_: Progress) -> tuple[EditedSentence, Span]:
            pinned = pin(edited, place, units)
            return pinned, span_of(pinned, place)

        self._auditions.cancel()
        self._auditions.add(Job(tr("Trying"), work, lambda found: self._player.play_around(*found)))


def _sound(listing: RankedCandidates) -> str:
    phones = listing.phones
    if len(listing.place) > 1:
        return phones
    return (
        tr("the end of {phones}", phones=phones)
        if listing.place[0] % 2
        else tr("the start of {phones}", phones=phones)
    )


def _note(listing: RankedCandidates | None) -> str:
    if listing is None:
        return tr(
            "In a typed sentence, select a unit, a phone or a word to see what else could say it."
        )
    if len(listing.place) > 2 * MOST_PHONES:
        return tr(
            "Select up to {most_phones} phones to list others, or try Units › Another Take.",
            most_phones=MOST_PHONES,
        )
    sound = _sound(listing)
    if len(listing.candidates) == 1:
        return tr("Nothing else can say {sound}, unless a pin or a ban is lifted.", sound=sound)
    return tr("↑ ↓ play units for {sound}", sound=sound)
