"""Keeping the timeline's closed lists in step with the recording's folder, and editing one."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from editor.commands.context import Context
from editor.features.labels.correction import recording
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from editor.ui.widgets import named
from engine.edits.labels.closed_lists import TOBI_SYSTEMS, LabelList, list_for
from engine.edits.labels.standard_tiers import TierRecipe
from engine.edits.labels.tier_settings import closed_lists, remember
from engine.speech.errors import EntonaError, shorten
from engine.speech.tier_names import kind_of
from engine.speech.tiers import Tier


class TierSettingsController(QObject):
    """Reads the closed lists of each recording that is shown, and stores changes to them."""

    def __init__(self, ctx: Context) -> None:
        super().__init__(ctx)
        self._context = ctx
        self._shown: tuple[object, Path | None] | None = None
        self._jobs = JobQueue(self, latest_only=True)
        self._jobs.failed.connect(ctx.session.notify)
        ctx.session.changed.connect(self._follow_recording)
        ctx.timeline.label_editor.list_extended.connect(self._extend)

    @property
    def corpus(self) -> Path | None:
        """The folder of the corpus that the shown recording is a file of, if any."""
        project = self._context.project
        return project.corpus.folder if project.in_corpus and project.corpus else None

    def remember(
        self,
        *,
        lists: Mapping[str, LabelList] = {},
        added: Iterable[TierRecipe] = (),
        removed: str = "",
    ) -> None:
        """Use these lists from now on, and store the changes for the corpus or the folder."""
        view, changed = self._context.view, {kind_of(name): each for name, each in lists.items()}
        kept = {
            name: old for name, old in view.closed_lists.items() if kind_of(name) not in changed
        }
        self._show(kept | changed)
        try:
            folder = recording(self._context).path.parent
            remember(folder, self.corpus, lists=lists, added=added, removed=removed)
        except EntonaError as error:
            self._context.session.notify(tr("That holds for this file only. {error}", error=error))

    def _extend(self, tier_name: str, label: str) -> None:
        allowed = list_for(self._context.view.closed_lists, tier_name)
        self.remember(lists={tier_name: (*allowed, label)})

    def _follow_recording(self) -> None:
        source, session = self._context.view.source, self._context.session
        if source and (shown := (session.active, source.path)) != self._shown:
            self._shown = shown
            title = tr("Reading the closed lists")
            self._jobs.add(Job(title, lambda _: closed_lists(source, session.notify), self._show))

    def _show(self, lists: dict[str, LabelList]) -> None:
        if lists != self._context.view.closed_lists:
            self._context.view.closed_lists = lists
            self._context.view.changed.emit()


class ClosedListForm(ask.Form):
    """A dialog for the labels that a tier may hold, one on each line."""

    def __init__(self, parent: QWidget, tier: Tier, allowed: LabelList, *, in_corpus: bool) -> None:
        note = (
            tr("One label on each line, for every tier of this name in the corpus.")
            if in_corpus
            else tr("One label on each line, for every tier of this name in the folder.")
        )
        super().__init__(parent, tr("Closed List of “{tier}”", tier=shorten(tier.name)), note=note)
        presets = {
            tr("The present list"): allowed,
            tr("No list: any label"): (),
            tr("The labels in this tier"): tuple(sorted(set(tier.labels))),
        }
        for name, system in TOBI_SYSTEMS.items():
            presets[tr("{system} tones", system=name)] = system.tones
            presets[tr("{system} break indices", system=name)] = system.breaks
        self.preset = self.add_menu(tr("Start from"), list(presets))
        self.text = named(QPlainTextEdit("\n".join(allowed), tabChangesFocus=True), tr("Labels"))
        self.preset.currentTextChanged.connect(
            lambda name: self.text.setPlainText("\n".join(filter(str.strip, presets[name])))
        )
        self.rows.addRow(self.text)
        self.text.setFocus()

    @property
    def labels(self) -> LabelList:
        return tuple(
            dict.fromkeys(filter(None, map(str.strip, self.text.toPlainText().split("\n"))))
        )
