"""Commands that choose the language in which recordings are aligned."""

from editor.commands.command import Command, always
from editor.commands.context import Context
from editor.features.transcript.commands import align_as
from editor.ui import ask
from editor.ui.names import language_title
from editor.ui.translation import tr
from engine.text.language import LanguageEntry, list_languages


def transcript_languages(ctx: Context) -> list[Command]:
    """List a command for each full language, and for the basic language in use, if any."""
    shown = (x for x in list_languages() if not x.is_basic or x.code == ctx.language)
    return [
        *map(_align_command, shown),
        Command("language.basic", tr("Align as Another Language…"), _choose_basic, needs=always),
    ]


def _choose_basic(ctx: Context) -> None:
    basic = [each for each in list_languages() if each.is_basic]
    codes = [each.code for each in basic]
    note = tr(
        "These languages are basic: eSpeak NG reads them word by word, with no rules to edit."
    )
    form = ask.Form(ctx.window, tr("Another Language"), note=note)
    current = codes.index(ctx.settings.language) if ctx.settings.language in codes else 0
    menu = form.add_menu(tr("Language"), [each.name for each in basic], current)
    if form.ask():
        _use_language(ctx, codes[menu.currentIndex()])


def _align_command(language: LanguageEntry) -> Command:
    return Command(
        f"language.{language.code}",
        tr("Align as {language}", language=language_title(language)),
        lambda ctx: _use_language(ctx, language.code),
        needs=always,
        checked=lambda ctx: ctx.language == language.code,
    )


def _use_language(ctx: Context, code: str) -> None:
    """Make this the default language, and align the current recording in it."""
    ctx.settings.language = code
    ctx.apply_settings()
    align_as(ctx, code)
