"""The menu bar: the features' menus in order, and the commands that involve two features."""

from editor.commands.command import Command, Menu, in_mode, recorded_sentence
from editor.commands.context import Context
from editor.features.comparing import commands as comparing
from editor.features.comparing.controller import ComparisonController
from editor.features.corpus import commands as corpus
from editor.features.corpus import voice_commands as voice
from editor.features.corpus.controller import CorpusController
from editor.features.files import commands as file
from editor.features.labels import commands as labels
from editor.features.labels import file_commands as label_files
from editor.features.measuring import commands as targets
from editor.features.pronunciation import commands as pronunciation
from editor.features.prosody import commands as prosody
from editor.features.prosody import morph_commands as morphing
from editor.features.recording import commands as recording
from editor.features.script import commands as script
from editor.features.script.panel import ScriptPanel
from editor.features.stimuli import commands as stimuli
from editor.features.takes import commands as takes
from editor.features.tidying import commands as tidying
from editor.features.timbre import commands as timbre
from editor.features.transcript import commands as transcript
from editor.features.transcript.language_commands import transcript_languages
from editor.features.tuning import commands as tuning
from editor.features.units import commands as units
from editor.features.units.panel import UnitsPanel
from editor.features.units.source_recording_bar import SourceRecordingBar
from editor.features.versions import commands as versions
from editor.shell import edit_menu as edit
from editor.shell import help_menu as help
from editor.shell import play_menu as play
from editor.shell import view_menu as view
from editor.ui.translation import tr
from engine.synthesis.unit_selection.voice.sources import pieces


def change_text(ctx: Context) -> None:
    (ctx.part(CorpusController).bar if ctx.project.in_corpus else ctx.part(ScriptPanel)).edit_text()


def go_to_source(ctx: Context) -> None:
    """Show where the highlighted unit was recorded, in its corpus if that is available."""
    source, _, chosen = ctx.part(UnitsPanel).highlighted(ctx.edited)
    longest = max(pieces(chosen), key=lambda piece: piece.end - piece.start)
    if not ctx.part(CorpusController).go_to_source(source.voice, longest):
        ctx.part(SourceRecordingBar).go_to(source.voice, longest)


def languages(ctx: Context) -> list[Command]:
    return [corpus.LANGUAGE] if ctx.project.in_corpus else transcript_languages(ctx)


_CHANGE_TEXT = Command("script.edit", tr("Change Text or Transcript"), change_text, "F2")
_RESTORE = Command(
    "labels.restore",
    tr("Restore Earlier Version…"),
    lambda ctx: label_files.restore(ctx.part(ComparisonController).compare_with, ctx),
    needs=recorded_sentence,
)
_GO_TO_SOURCE = Command(
    "units.source", tr("Go to Source"), go_to_source, "G", units.some_units, mode="prosody"
)
_TIMBRE = in_mode("prosody", timbre.MENU.with_items(*morphing.ITEMS, None, before="timbre.reset"))
MENUS = (
    file.MENU.with_items(corpus.OPEN, before="file.import")
    .with_items(recording.RECORD, *transcript.FILE_ITEMS, before="file.stream")
    .with_items(stimuli.EXPORT, before="file.ssml"),
    edit.MENU.with_items(tidying.MENU, *takes.ITEMS, before="words.replace"),
    view.MENU,
    play.MENU,
    script.MENU.with_items(_CHANGE_TEXT, before="script.replace"),
    pronunciation.MENU,
    prosody.MENU.with_items(_TIMBRE, before=tr("Duration")).with_items(
        targets.MENU, versions.MENU, None, before="prosody.reset"
    ),
    labels.MENU.with_items(
        transcript.MENU,
        Menu(tr("Language"), languages),
        comparing.MENU,
        None,
        label_files.OPEN,
        _RESTORE,
        before="labels.save",
    ),
    units.MENU.with_items(_GO_TO_SOURCE, before="units.back"),
    corpus.MENU.with_items(recording.RECORD_CORPUS, None, before="corpus.language"),
    voice.MENU,
    tuning.MENU,
    help.MENU,
)
