"""Turning an SSML document into lines, and choosing a voice for each."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from urllib.parse import unquote

from engine.document.clips import Clip, ClipSource
from engine.document.model import RecordedSource, Source
from engine.document.sources import can_say
from engine.edits.clips.dividing import source_of
from engine.export.mix import Line
from engine.formats.markup import Markup
from engine.script.performing import performed, played
from engine.script.synthesis_options import SynthesisOptions
from engine.speech.errors import EntonaError, Message, shorten
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.text.language import Language
from engine.text.normalise import left_out
from engine.text.ssml.flatten import SPEAKABLE, Passage, Style, flatten
from engine.text.ssml.prompts import Prompt, prompts_of


def ssml_lines(
    markup: Markup,
    speaker: SynthesisOptions,
    recording: Callable[[str], RecordedSource],
    *,
    with_tags: bool,
) -> list[Line]:
    """Return the lines of an SSML document. `recording` opens an audio file that it names."""
    cast, reported = cache(partial(_options_for, speaker)), set[str]()

    def speaker_of(passage: Passage) -> SynthesisOptions | None:
        found, warnings = cast(passage.style._replace(id="", place="", is_sentence=False))
        for warning in warnings:
            if warning not in reported:
                reported.add(warning)
                speaker.notify(
                    Message("{place}: {warning}", place=passage.style.place, warning=warning)
                )
        return found

    def language_of(passage: Passage) -> Language | None:
        return own.voice.language if (own := speaker_of(passage)) else None

    def is_sayable(prompt: Prompt) -> bool:
        own = speaker_of(prompt.passage) or speaker
        is_given = any(effect.tag in ("sub", "phoneme") for effect in prompt.effects)
        if not (found := is_given or can_say(prompt.text, own.voice.language)):
            speaker.notify(left_out(prompt.text)) if SPEAKABLE.search(prompt.text) else None
        return found

    def line(prompt: Prompt) -> Line:
        id, audio = prompt.passage.style.id, prompt.passage.audio
        if isinstance(audio, RecordedSource | ClipSource):
            title = audio.recordings[0].path.stem
            return Line(title, partial(played, prompt, audio), audio.format, id)
        own = speaker_of(prompt.passage) or speaker
        return Line(prompt.text, partial(performed, prompt, own), (own.voice.rate, 1), id)

    def find_audio(src: str, begin: float, end: float) -> Source:
        return _clipped(recording(_local(src)), begin, end)

    flat = flatten(markup, find_audio, speaker.notify, with_tags=with_tags)
    prompts = prompts_of(flat, language_of, is_sayable)
    return list(map(line, prompts))


def _clipped(recording: RecordedSource, begin: float, end: float) -> Source:
    """Return a recording between two times, either of which may lie beyond its end."""
    length, rate = recording.speech.span.end, recording.format.rate
    start, stop = (round(min(time, length) * rate) for time in (begin, end))
    if start >= stop:
        raise EntonaError(
            "{name} lasts {length:.2f} s, and has no sound from clipBegin to clipEnd.",
            name=recording.path.name,
            length=length,
        )
    return source_of([Clip(recording, start, stop)])


def _local(source: str) -> str:
    if ":" in source.partition("/")[0] or source.startswith("//"):
        raise EntonaError(
            "“{source}” is not fetched; put the file beside the script.", source=shorten(source)
        )
    return unquote(source)


def _options_for(
    usual: SynthesisOptions, style: Style
) -> tuple[SynthesisOptions | None, list[str]]:
    """Return the options for speaking in this style (None to skip the text), and any warnings."""
    speaker, warnings = usual, list[str]()
    if style.voice:
        known = {name.casefold(): name for name in (*installed_voices(), usual.voice.name)}
        asked = (known.get(name.casefold()) for name in (style.voice, *style.voice.split()))
        if not (name := next(filter(None, asked), None)):
            warnings.append(
                Message(
                    "there is no voice “{voice}”, so “{name}” speaks.",
                    voice=shorten(style.voice),
                    name=usual.voice.name,
                )
            )
        elif name != usual.voice.name:
            speaker = usual.in_voice(load_voice(name))
    if style.language and not _speaks(speaker.voice, style.language):
        if style.on_language_failure == "ignoretext":
            return None, [
                Message(
                    "text in “{language}” is left out, as it asks.",
                    language=shorten(style.language),
                )
            ]
        may_change = style.on_language_failure != "ignorelang"
        if voice := may_change and _voice_for(style.language):
            speaker = usual.in_voice(voice)
        elif may_change:
            warnings.append(
                Message(
                    "no voice has “{language}”, so “{name}” reads it.",
                    language=shorten(style.language),
                    name=speaker.voice.name,
                )
            )
    try:
        return speaker.in_domain(style.domain), warnings
    except EntonaError as error:
        return speaker, [*warnings, error.message]


def _speaks(voice: UnitVoice, language: str) -> bool:
    wanted = language.lower().replace("_", "-").partition("-")[0]
    return voice.language.code.partition("-")[0] == wanted


def _voice_for(language: str) -> UnitVoice | None:
    for name in installed_voices():
        with suppress(EntonaError):
            if _speaks(voice := load_voice(name), language):
                return voice
    return None
