"""What a command is. Menus, the toolbar, shortcuts and the palette all come from these."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from editor.shell.workspace import Workspace
from editor.state.session import Edit
from engine.document.model import SynthesizedSource

Condition = Callable[[Workspace], bool]
Mode = Literal["", "prosody", "labels"]
Run = Callable[[Workspace], object]


def always(_: Workspace) -> bool:
    return True


def sentence(workspace: Workspace) -> bool:
    return workspace.session.take is not None


def selection(workspace: Workspace) -> bool:
    return workspace.session.span.length > 0


def typed_sentence(workspace: Workspace) -> bool:
    return sentence(workspace) and isinstance(workspace.take.sentence.source, SynthesizedSource)


@dataclass(frozen=True)
class Command:
    """With a `scope`, its keys work only while that part of the window has the focus.

    With a `mode`, it works only in that mode, so the two modes may use the same keys.
    """

    id: str
    title: str
    run: Run
    keys: str = ""
    needs: Condition = sentence
    icon: str = ""
    checked: Condition | None = None
    scope: Literal["", "timeline", "script", "both"] = ""
    mode: Mode = ""

    def is_available(self, workspace: Workspace) -> bool:
        now = "labels" if workspace.session.state.labelling else "prosody"
        return self.mode in ("", now) and self.needs(workspace)


@dataclass(frozen=True)
class Menu:
    """None is a separator. A function gives commands that are listed when the menu opens."""

    title: str
    items: Sequence["Command | Menu | None"] | Callable[[Workspace], list[Command]]


class Placed(NamedTuple):
    command: Command
    menu: str


def walk(
    menus: Sequence[Menu], workspace: Workspace | None = None, path: str = ""
) -> Iterator[Placed]:
    """Every command with its place. Those listed on demand need the workspace."""
    for menu in menus:
        place = f"{path} › {menu.title}" if path else menu.title.replace("&", "")
        items = menu.items
        for item in (items(workspace) if workspace else ()) if callable(items) else items:
            if isinstance(item, Menu):
                yield from walk([item], workspace, place)
            elif item:
                yield Placed(item, place)


def in_mode(mode: Mode, menu: Menu) -> Menu:
    """The same menu, with all its commands for that mode alone."""
    items = menu.items
    if callable(items):
        return Menu(menu.title, lambda w: [replace(command, mode=mode) for command in items(w)])
    return Menu(
        menu.title,
        [in_mode(mode, i) if isinstance(i, Menu) else i and replace(i, mode=mode) for i in items],
    )


def editing(
    id: str, title: str, edit: Edit, keys: str = "", needs: Condition = sentence
) -> Command:
    """A command that applies `edit` to whatever is selected."""
    return Command(id, title, lambda workspace: workspace.session.edit(title, edit), keys, needs)


def setting(
    id: str, title: str, name: str, value: str | None = None, keys: str = "", icon: str = ""
) -> Command:
    """A command that gives the setting `name` this value, or without one turns it on and off."""

    def run(workspace: Workspace) -> None:
        settings = workspace.settings
        setattr(settings, name, not getattr(settings, name) if value is None else value)
        workspace.apply_settings()

    def checked(workspace: Workspace) -> bool:
        return bool(getattr(workspace.settings, name) == (True if value is None else value))

    return Command(id, title, run, keys, always, icon, checked)
