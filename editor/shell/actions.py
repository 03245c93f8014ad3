"""Turning the declared commands into Qt's menus, toolbar and shortcuts."""

import html
from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QEvent, QObject, QPoint, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QMenu,
    QMenuBar,
    QSizePolicy,
    QToolBar,
    QToolButton,
    QWidget,
)

from editor.commands.command import Command, Menu, Placed, walk
from editor.commands.context import Context
from editor.commands.keys import Keymap, native
from editor.commands.palette import ShortcutsForm, choose_command
from editor.features.corpus import voice_commands as voice
from editor.features.script.panel import ScriptPanel
from editor.features.tidying import commands as tidying
from editor.features.units.panel import UnitsPanel
from editor.shell import edit_menu as edit
from editor.shell.menus import MENUS
from editor.ui.theme import Theme, icon
from editor.ui.translation import tr
from editor.ui.widgets import literal, named, plain_label
from engine.document.levels import Level
from engine.speech.errors import EntonaError

_TOOLBAR = (
    ("file.open", "file.save", "file.record"),
    ("play.selection", "play.stop", "play.script", "play.loop", "play.compare"),
    ("edit.undo", "edit.redo"),
    ("view.in", "view.out", "view.all"),
    tuple(command.id for command in edit.MODES),
    tuple(command.id for command in edit.TOOLS),
    ("spectrogram.formants",),
)
_TRANSCRIPT_MENU = (
    ("edit.cut", "edit.copy", "edit.paste", "edit.delete", "edit.restore"),
    ("words.takes", "words.replace", "words.restore"),
    ("script.edit", "script.transcript"),
    ("script.split", "script.join"),
)


class _MenuKeys(QObject):
    """Keeps the arrows and Esc for an open menu, although they are also commands' shortcuts."""

    def __init__(self, menu: QMenu) -> None:
        super().__init__(menu)
        if application := QApplication.instance():
            # Filtering every event is slow, so it lasts only while the menu is open.
            menu.aboutToShow.connect(lambda: application.installEventFilter(self))
            menu.aboutToHide.connect(lambda: application.removeEventFilter(self))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if is_shortcut := event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
        return is_shortcut


class Actions(QObject):
    """A window's Qt actions, one for each command. It runs them and keeps them up to date."""

    def __init__(self, ctx: Context) -> None:
        super().__init__(ctx)
        self._context = ctx
        self.commands = {command.id: command for command, _ in walk(MENUS)}
        self.actions = {id: self._action(command, self) for id, command in self.commands.items()}
        timeline, sentences = ctx.timeline, ctx.part(ScriptPanel).transcript
        scopes: dict[str, list[QWidget]] = {
            "": [ctx.window],
            "timeline": [timeline],
            "script": [sentences],
            "both": [timeline, sentences],
        }
        for id, command in self.commands.items():
            for widget in scopes[command.scope]:
                widget.addAction(self.actions[id])
            if command.scope:
                self.actions[id].setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self.level = named(QComboBox(), tr("Select by"))
        self.level.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.level.addItems([command.title for command in edit.LEVELS])
        self.level.activated.connect(lambda index: self.run(edit.LEVELS[index]))
        self._icons_for: Theme | None = None
        self._keys_for_labels = False  # whether the shortcuts are those of Labels mode
        for signal in (
            ctx.session.selected,
            ctx.player.toggled,
        ):
            signal.connect(self.refresh)
        ctx.settings_changed.connect(self.restyle)
        ctx.part(UnitsPanel).offer(self.actions)
        ctx.part(ScriptPanel).line.voice_chosen.connect(
            lambda name: self.run(voice.choosing(name, name))
        )
        tidy = ctx.part(ScriptPanel).tidy
        tidy.setMenu(menu := QMenu(tidy))
        self._fill(menu, tidying.MENU)
        ctx.command_wanted.connect(lambda id: self.run(self.commands[id]))
        sentences.menu_wanted.connect(self._show_transcript_menu)
        ctx.palette_wanted.connect(self._show_palette)
        ctx.shortcuts_wanted.connect(self._edit_shortcuts)
        self.restyle()

    @property
    def keymap(self) -> Keymap:
        settings = self._context.settings
        return Keymap(settings.key_preset, dict(settings.keys))

    def run(self, command: Command) -> None:
        self._context.session.acted.emit()
        try:
            if not command.id.startswith("play."):  # one may listen again in mid-label
                self._context.timeline.label_editor.commit()
            if not command.is_available(self._context):
                raise EntonaError(
                    tr(
                        "“{title}” does not apply to this mode or selection.",
                        title=command.title.rstrip("…"),
                    )
                )
            command.run(self._context)
            self._context.view.letters.note_command(command.title)
        except EntonaError as error:
            self._context.session.notify(error)
        self.refresh()

    def refresh(self) -> None:
        ctx = self._context
        if self._keys_for_labels != ctx.session.state.labelling:
            self._set_shortcuts()
        for id, command in self.commands.items():
            self._update(self.actions[id], command)
        self.level.setCurrentIndex(list(Level).index(ctx.view.level))
        corrects = ctx.session.state.recording is not None
        self.actions["script.edit"].setText(
            tr("Correct Transcript") if corrects else tr("Change Text")
        )
        steps, position = ctx.session.history.steps, ctx.session.history.position
        for id, index, title in (
            ("edit.undo", position, tr("Undo {step}")),
            ("edit.redo", position + 1, tr("Redo {step}")),
        ):
            name = steps[index].name if 0 < index < len(steps) else ""
            self.actions[id].setText(
                literal(title.format(step=name) if name else self.commands[id].title)
            )

    def restyle(self) -> None:
        theme = self._context.view.theme
        for id, command in self.commands.items():
            if command.icon and theme is not self._icons_for:
                self.actions[id].setIcon(icon(command.icon, theme))
        self._icons_for = theme
        self._set_shortcuts()
        self.refresh()

    def _set_shortcuts(self) -> None:
        """Give each action its keys. Menus show the first, so those are ones that always work."""
        keymap = self.keymap
        self._keys_for_labels = self._context.session.state.labelling
        first = keymap.label_keys(self.commands.values()) if self._keys_for_labels else {}
        for id, command in self.commands.items():
            keys = list(filter(None, (first.get(id), keymap.keys(command))))
            self.actions[id].setShortcuts([QKeySequence(each) for each in keys])
            tip = command.title + f" ({', '.join(map(native, keys))})" * bool(keys)
            self.actions[id].setToolTip(f"<nobr>{html.escape(tip)}</nobr>")

    def fill_menu_bar(self, bar: QMenuBar) -> None:
        for menu in MENUS:
            self._fill(widget := bar.addMenu(menu.title), menu)
            _MenuKeys(widget)

    def toolbar(self) -> QToolBar:
        bar = QToolBar(tr("Tools"), movable=False, iconSize=QSize(20, 20))
        bar.toggleViewAction().setVisible(False)
        for group in _TOOLBAR:
            bar.addActions([self.actions[id] for id in group])
            bar.addSeparator()
        bar.addWidget(plain_label(tr("Select by "), "quiet"))
        bar.addWidget(self.level)
        spacer = QWidget()
        spacer.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(spacer)
        for id in ("help.palette", "file.export"):
            button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setDefaultAction(self.actions[id])
            bar.addWidget(button)
        return bar

    def _action(self, command: Command, parent: QObject) -> QAction:
        action = QAction(literal(command.title), parent, checkable=command.checked is not None)
        action.setIconVisibleInMenu(False)
        action.triggered.connect(lambda: self.run(command))
        return action

    def _update(self, action: QAction, command: Command) -> None:
        action.setEnabled(command.is_available(self._context))
        if command.checked:
            action.setChecked(command.checked(self._context))

    def _fill(self, widget: QMenu, menu: Menu) -> None:
        items = menu.items
        if callable(items):
            widget.aboutToShow.connect(lambda: self._list(widget, items))
            return
        for item in items:
            if isinstance(item, Menu):
                self._fill(widget.addMenu(item.title), item)
            elif item:
                widget.addAction(self.actions[item.id])
            else:
                widget.addSeparator()

    def _list(self, widget: QMenu, listing: Callable[[Context], list[Command]]) -> None:
        widget.clear()
        try:
            for command in listing(self._context):
                widget.addAction(action := self._action(command, widget))
                self._update(action, command)
        except EntonaError as error:
            self._context.session.notify(error)
        if widget.isEmpty():
            widget.addAction(tr("None")).setEnabled(False)

    def _show_transcript_menu(self, point: QPoint) -> None:
        menu = QMenu(self._context.window)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for group in _TRANSCRIPT_MENU:
            menu.addActions([self.actions[id] for id in group])
            menu.addSeparator()
        menu.popup(point)

    def _show_palette(self) -> None:
        found: list[Placed] = []
        for menu in MENUS:
            with suppress(EntonaError):  # one menu that cannot be listed does not hide the others
                found += walk([menu], self._context)
        everything = {placed.command.id: placed for placed in (*walk(MENUS), *found)}.values()
        usable = sorted(
            everything, key=lambda placed: not placed.command.is_available(self._context)
        )
        if command := choose_command(self._context.window, usable, self.keymap):
            self.run(command)

    def _edit_shortcuts(self) -> None:
        form, settings = (
            ShortcutsForm(self._context.window, list(walk(MENUS)), self.keymap),
            self._context.settings,
        )
        if form.ask():
            settings.key_preset, settings.keys = form.keymap.preset, form.keymap.own
            self._context.apply_settings()
