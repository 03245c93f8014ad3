"""What a command is. Menus, the toolbar, shortcuts and the palette all come from these."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from editor.commands.context import Context
from editor.state.session import Edit
from engine.document.model import supports
from engine.synthesis.voice import Capability

Condition = Callable[[Context], bool]
Mode = Literal["", "prosody", "labels"]
Run = Callable[[Context], object]


def always(_: Context) -> bool:
    return True


def sentence(ctx: Context) -> bool:
    return ctx.session.edited is not None


def selection(ctx: Context) -> bool:
    return ctx.session.span.length > 0


def typed_sentence(ctx: Context) -> bool:
    return sentence(ctx) and ctx.edited.sentence.source.voice is not None


def has_units(ctx: Context) -> bool:
    return sentence(ctx) and supports(ctx.edited.sentence.source, Capability.UNITS)


def recorded_sentence(ctx: Context) -> bool:
    return sentence(ctx) and ctx.session.state.recording is not None


def one_sentence(ctx: Context) -> bool:
    """Return whether the timeline shows a sentence or a recording, and not the whole script."""
    return sentence(ctx) and ctx.session.state.script is None


@dataclass(frozen=True)
class Command:
    """A user action, with its title, default keys and the condition that it `needs`.

    With a `scope`, its keys work only while that part of the window has the focus.
    With a `mode`, it works only in that mode, so the two modes may use the same keys.
    A plain character is typed into a selected label, so in Labels mode the command also has
    `label_keys`. By default they are Ctrl and Alt with that character.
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
    label_keys: str = ""

    def is_available(self, ctx: Context) -> bool:
        now = "labels" if ctx.session.state.labelling else "prosody"
        return self.mode in ("", now) and self.needs(ctx)


@dataclass(frozen=True)
class Menu:
    """A menu of commands, submenus and separators (None).

    If `items` is a function, it lists the commands each time the menu opens.
    """

    title: str
    items: Sequence["Command | Menu | None"] | Callable[[Context], list[Command]]

    def with_items(self, *items: "Command | Menu | None", before: str) -> "Menu":
        """Return a copy with `items` inserted before the command with this id, or submenu title."""
        assert not callable(self.items)
        names = [i and (i.id if isinstance(i, Command) else i.title) for i in self.items]
        index = names.index(before)
        return Menu(self.title, [*self.items[:index], *items, *self.items[index:]])


class Placed(NamedTuple):
    """A command and the path of its menu, such as "View › Lanes"."""

    command: Command
    menu: str


def walk(menus: Sequence[Menu], ctx: Context | None = None, path: str = "") -> Iterator[Placed]:
    """Yield every command with its menu. Menus that are listed on demand need a context."""
    for menu in menus:
        place = f"{path} › {menu.title}" if path else menu.title.replace("&", "")
        items = menu.items
        for item in (items(ctx) if ctx else ()) if callable(items) else items:
            if isinstance(item, Menu):
                yield from walk([item], ctx, place)
            elif item:
                yield Placed(item, place)


def in_mode(mode: Mode, menu: Menu) -> Menu:
    """Return a copy of the menu whose commands work only in this mode."""
    items = menu.items
    if callable(items):
        return Menu(menu.title, lambda ctx: [replace(command, mode=mode) for command in items(ctx)])
    return Menu(
        menu.title,
        [in_mode(mode, i) if isinstance(i, Menu) else i and replace(i, mode=mode) for i in items],
    )


def editing(
    id: str, title: str, edit: Edit, keys: str = "", needs: Condition = sentence
) -> Command:
    """Return a command that applies `edit` to whatever is selected."""
    return Command(id, title, lambda ctx: ctx.session.edit(title, edit), keys, needs)


def setting(
    id: str, title: str, name: str, value: str | None = None, keys: str = "", icon: str = ""
) -> Command:
    """Return a command that sets the setting `name` to `value`, or toggles it if there is none."""

    def run(ctx: Context) -> None:
        settings = ctx.settings
        setattr(settings, name, not getattr(settings, name) if value is None else value)
        ctx.apply_settings()

    def checked(ctx: Context) -> bool:
        return bool(getattr(ctx.settings, name) == (True if value is None else value))

    return Command(id, title, run, keys, always, icon, checked)
