"""Other units for the selection: hear each in its place, and swap one in."""

from typing import NamedTuple

from PySide6.QtWidgets import (
    QPushButton,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from editor.jobs import Job, Jobs
from editor.session import Session
from editor.sound.player import Player
from editor.widgets import flat_tree, named, plain_label
from engine.document.edits.wording import swap_units, unit_spans, units_in
from engine.document.model import Typed
from engine.document.take import Take
from engine.speech.errors import ignore, shorten
from engine.speech.tiers import Span
from engine.synthesis.alternatives import Alternative, Choice
from engine.synthesis.targets import targets_for
from engine.voice.sources import source_words

_LISTED = 30


class Listing(NamedTuple):
    source: Typed
    place: range
    found: list[Alternative]
    words: list[str]

    @classmethod
    def of(cls, source: Typed, place: range) -> "Listing":
        targets = targets_for(source.utterance, source.voice, ignore)
        found = Choice(targets, source.units, source.bans).candidates(place, _LISTED)
        words = [source_words(source.voice, each.units[0], each.units[-1], 1) for each in found]
        return cls(source, place, found, words)

    def is_in_use(self, row: int) -> bool:
        used = self.source.units[self.place.start : self.place.stop]
        return [unit[:3] for unit in used] == [unit[:3] for unit in self.found[row].units]


class UnitsPanel(QWidget):
    def __init__(self, session: Session, player: Player) -> None:
        super().__init__()
        self._session, self._player = session, player
        self._listing: Listing | None = None
        self._wanted: tuple[Typed, range] | None = None
        self.jobs = Jobs(self, latest_only=True)
        self.jobs.noticed.connect(session.noticed)
        self.note = plain_label(role="quiet", wrap=True)
        self.note.setContentsMargins(10, 8, 10, 2)
        self.list = named(flat_tree(4, stretching=1), "Other units")
        self.list.setHeaderLabels(["", "From", "ms", "Cost"])
        self.list.currentItemChanged.connect(self._audition)
        self.list.itemActivated.connect(self.use)
        self.button = QPushButton("Use This Unit")
        self.button.clicked.connect(self.use)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        for widget in (self.note, self.list, self.button):
            column.addWidget(widget)
        session.selected.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        take, span = self._session.take, self._session.span
        source = take.sentence.source if take else None
        if not (take and isinstance(source, Typed) and span.length):
            self._wanted = None
            self._show(None)
        elif (wanted := (source, units_in(take, span))) != self._wanted:
            self._wanted = wanted
            self.jobs.add(Job("Finding units", lambda _: Listing.of(*wanted), self._show))

    def use(self) -> None:
        if swapped := self._swapped():
            self._session.commit_take("Swap Unit", *swapped, swapped[1])

    def _audition(self) -> None:
        swapped = self._swapped()
        self.button.setEnabled(swapped is not None)
        if swapped and self.list.hasFocus():
            self._player.play_around(*swapped)

    def _swapped(self) -> tuple[Take, Span] | None:
        take, listing, row = self._session.take, self._listing, self.list.currentIndex().row()
        if not take or not listing or row < 0 or listing.source is not take.sentence.source:
            return None
        take = swap_units(take, listing.place.start, listing.found[row].units)
        spans = unit_spans(take)
        return take, Span(float(spans[listing.place[0], 0]), float(spans[listing.place[-1], 1]))

    def _show(self, listing: Listing | None) -> None:
        if listing and listing[:2] != self._wanted:
            return
        self._listing = listing
        self.list.blockSignals(True)
        self.list.clear()
        for row, (units, terms) in enumerate(listing.found if listing else ()):
            assert listing
            length = 1000 * (units[-1].end - units[0].start) / listing.source.voice.rate
            cells = [
                "●" * listing.is_in_use(row),
                listing.words[row] or "pause",
                f"{length:.0f}",
                f"{sum(terms.values()):.1f}",
            ]
            item = QTreeWidgetItem(self.list, cells)
            if listing.is_in_use(row):
                self.list.setCurrentItem(item)
        self.list.blockSignals(False)
        self.button.setEnabled(False)
        self.note.setText(_note(listing))


def _note(listing: Listing | None) -> str:
    if listing is None:
        return (
            "In a typed sentence, select a unit, a phone or a word to see what else could say it."
        )
    segments, place = listing.source.utterance.segments, listing.place
    phones = shorten(
        " ".join(phone.label or "_" for phone, _ in segments[place[0] // 2 : place[-1] // 2 + 1]),
        24,
    )
    half = ("the start of ", "the end of ")[place[0] % 2] if len(place) == 1 else ""
    if not listing.found:
        return f"No recording has /{phones}/ in one piece; select less."
    return f"Units for {half}/{phones}/. Click to hear one; Enter uses it."
