"""Commands that apply, save and delete patterns."""

from functools import partial

from editor.commands.command import Command, Menu, always, editing
from editor.commands.context import Context
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.edits.prosody.pattern_files import (
    built_in_patterns,
    delete_pattern,
    save_pattern,
    user_patterns,
)
from engine.edits.prosody.patterns import Pattern, apply_pattern, capture

_KEYS = {
    "Emphasise": "Ctrl+B",
    "Question": "Ctrl+/",
    "Continuation": "Ctrl+,",
    "Statement": "Ctrl+;",
}


def applying(pattern: Pattern, group: str = "pattern", keys: str = "") -> Command:
    """Return a command that applies the pattern. Names given by the user are not translated."""
    return editing(
        f"{group}.{pattern.name.lower()}",
        tr(pattern.name) if group == "pattern" else pattern.name,
        partial(apply_pattern, pattern=pattern),
        keys,
    )


def save(ctx: Context) -> None:
    _, edited, span = ctx.session.state.targets()[0]
    note = tr("Keeps the selection’s melody, and your changes to its energy and durations.")
    name = ask.text(ctx.window, tr("Save as Pattern"), tr("Name"), note=note)
    taken = any(pattern.name == name for pattern in user_patterns())
    if name and (
        not taken
        or ask.choice(
            ctx.window,
            tr("Replace “{name}”?", name=name),
            tr("A saved pattern has this name."),
            tr("Replace"),
        )
    ):
        saved = tr("Saved “{name}” under Prosody › Saved Patterns.", name=name)
        ctx.session.jobs.add(
            Job(
                tr("Saving"),
                lambda _: save_pattern(capture(edited, span, name)),
                lambda _: ctx.session.notify(saved),
            )
        )


def delete(name: str, ctx: Context) -> None:
    if ask.choice(
        ctx.window,
        tr("Delete the pattern “{name}”?", name=name),
        tr("This cannot be undone."),
        tr("Delete"),
    ):
        delete_pattern(name)


def deletions(_: Context) -> list[Command]:
    names = [pattern.name for pattern in user_patterns()]
    return [
        Command(
            f"forget.{name}", tr("Delete “{name}”…", name=name), partial(delete, name), needs=always
        )
        for name in names
    ]


_BUILT_IN = built_in_patterns()
ITEMS: list[Command | Menu] = [
    *(applying(each, keys=_KEYS[each.name]) for each in _BUILT_IN if each.name in _KEYS),
    Menu(tr("Style"), [applying(each) for each in _BUILT_IN if each.name not in _KEYS]),
    Menu(tr("Saved Patterns"), lambda _: [applying(each, "saved") for each in user_patterns()]),
    Command("pattern.save", tr("Save as Pattern…"), save),
    Menu(tr("Delete Pattern"), deletions),
]
