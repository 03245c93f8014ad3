"""The Timbre menu. Each command works on the selection, or on the whole sentence."""

from dataclasses import replace
from functools import partial

from editor.commands.command import Command, Menu, always, editing
from editor.commands.context import Context
from editor.features.timbre.speaker_dialog import SpeakerForm
from editor.features.timbre.track_commands import track_menu
from editor.ui import ask
from editor.ui.translation import tr
from engine.analysis.trace import TIMBRE, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import shaping
from engine.edits.timbre import quality, speaker
from engine.edits.timbre.formants import SCALE_LIMITS, scale_formants
from engine.signal.spectral_gains import CUTOFF_LIMITS
from engine.speech.errors import Progress, with_progress
from engine.speech.tiers import Span


def toggle_formants(ctx: Context) -> None:
    """Show or hide the formants. Showing them also brings back a hidden spectrogram."""
    settings = ctx.settings
    settings.formants = not settings.formants
    if settings.formants:
        settings.hidden_lanes = [name for name in settings.hidden_lanes if name != "Spectrogram"]
    ctx.apply_settings()


def change_speaker(ctx: Context) -> None:
    """Ask for a new speaker. Several sentences share a median, so they keep their differences."""
    title, parts = tr("Change Speaker"), [part[1:] for part in ctx.session.state.targets()]
    old = ask.wait_for(
        ctx.window, title, lambda progress: speaker.pitch_median(with_progress(parts, progress))
    )
    if old is None or not (form := SpeakerForm(ctx.window, old)).ask():
        return
    formants, new, spread = form.formants.value(), form.new_median, form.pitch_range.value() / 100

    def edit(edited: EditedSentence, span: Span) -> EditedSentence:
        return scale_formants(speaker.move_register(edited, span, old, new, spread), span, formants)

    if (formants, new, spread) != (1, old, 1):
        ctx.session.edit(title, edit)


def scale_all_formants(ctx: Context) -> None:
    title = tr("Scale All Formants")
    if factor := ask.number(ctx.window, title, tr("By"), 1.1, SCALE_LIMITS, "×", 2):
        ctx.session.edit(title, partial(scale_formants, factor=factor))


def low_pass(ctx: Context) -> None:
    """Ask for a cutoff, offering one that lets all the selection's F0 through."""
    title, parts = tr("Low-Pass Filter"), ctx.session.state.targets()

    def usual_cutoff(progress: Progress) -> float:
        return max(quality.cutoff_for(*part[1:]) for part in with_progress(parts, progress))

    offered = ask.wait_for(ctx.window, title, usual_cutoff)
    if cutoff := offered and ask.number(
        ctx.window, title, tr("Cutoff"), offered, CUTOFF_LIMITS, "Hz", 0
    ):
        ctx.session.edit(title, partial(quality.low_pass, cutoff=cutoff))


def reset(edited: EditedSentence, span: Span) -> EditedSentence:
    for track in (*TIMBRE, Track.MORPH):
        edited = shaping.erase(edited, span, track)
    return edited


SHOW_FORMANTS = Command(
    "spectrogram.formants",
    tr("Formants"),
    toggle_formants,
    "F",
    always,
    icon="chart-multiple",
    checked=lambda ctx: ctx.settings.formants,
)
_EDIT_FORMANTS = replace(
    SHOW_FORMANTS, id="timbre.formants", title=tr("Edit Formants on the Spectrogram"), keys=""
)
_WHISPER = partial(quality.set_amount, track=Track.BREATHINESS, amount=1)
MENU = Menu(
    tr("Timbre"),
    [
        _EDIT_FORMANTS,
        None,
        Command("timbre.speaker", tr("Change Speaker…"), change_speaker),
        Command("timbre.scale", tr("Scale All Formants…"), scale_all_formants),
        editing("timbre.whisper", tr("Whisper"), _WHISPER),
        editing("timbre.hum", tr("Replace with a Hum"), quality.hum),
        Command("timbre.low-pass", tr("Low-Pass Filter…"), low_pass),
        None,
        *map(track_menu, TIMBRE),
        None,
        editing("timbre.reset", tr("Reset Timbre"), reset),
    ],
)
