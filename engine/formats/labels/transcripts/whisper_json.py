"""The JSON of Whisper and of programs built on it: WhisperX, whisper.cpp and Transformers."""

import json
import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from engine.formats.audio import MAX_HOURS
from engine.formats.files import explain_damage
from engine.formats.labels.content import LabelFile
from engine.formats.labels.transcripts.timed_text import TimedText
from engine.speech.errors import EntonaError
from engine.speech.transcript import Turn

_SEGMENT_LISTS = ("segments", "transcription", "chunks")
_SIGNS = (
    re.compile(r'\A\s*+\[\s*+\{|"(?:segments|transcription|chunks)"\s*+:\s*+\[|"word"\s*+:'),
    re.compile(r'"(?:text|word)"\s*+:\s*+"'),
    re.compile(r'"(?:start|offsets|timestamp)"\s*+:'),
)


def is_json(text: str) -> bool:
    """Whether `text` begins as a JSON object, or a list of them, and not as a note in brackets."""
    return bool(re.match(r'\s*+(?:\[\s*+)?\{\s*+"[^"\n]*+"\s*+:', text))


def is_whisper_json(text: str) -> bool:
    """Whether `text` is JSON with the keys of timed segments. It is not parsed to tell."""
    return is_json(text) and all(sign.search(text) for sign in _SIGNS)


def read(file: LabelFile, text: str) -> TimedText:
    """Read Whisper's JSON. A segment is divided where its words name another speaker."""
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise file.fault(
            error.lineno, "the JSON is damaged at column {column}", column=error.colno
        ) from error
    except (RecursionError, ValueError) as error:
        raise EntonaError("{path} is damaged.", path=file.path) from error
    with explain_damage(file.path):
        data = {"segments": data} if isinstance(data, list) else data
        utterances: list[Turn] = []
        words: list[Turn] = []
        for entry in next((data[key] for key in _SEGMENT_LISTS if data.get(key)), []):
            segment = _turn(entry, "")
            own = list(_words(entry.get("words") or [], segment.speaker))
            utterances += _by_speaker(segment, own)
            words += own
        words = words or list(_words(data.get("words") or [], ""))
        result = data.get("result")
        language = (result if isinstance(result, dict) else data).get("language")
    return TimedText(utterances, words, language if isinstance(language, str) else "")


def _words(entries: list[dict[str, Any]], speaker: str) -> Iterator[Turn]:
    for entry in entries:
        word = _turn(entry, speaker)
        speaker = word.speaker  # WhisperX names no speaker for a word that it could not time
        if word.text:
            yield word


def _turn(entry: dict[str, Any], speaker: str) -> Turn:
    if "offsets" in entry:
        start, end = entry["offsets"]["from"] / 1000, entry["offsets"]["to"] / 1000
    else:
        start, end = entry.get("timestamp") or (entry.get("start"), entry.get("end"))
    written = entry["word"] if "word" in entry else entry["text"]
    text = str(written or "").replace("[SPEAKER_TURN]", "")
    named = entry.get("speaker")
    speaker = speaker if named is None else str(named)
    return Turn(_clean(text), _clean(speaker), *map(_time, (start, end)))


def _clean(text: str) -> str:
    """JSON can spell a NUL or half of a surrogate pair, which no text file can hold."""
    return " ".join(text.replace("\0", "").encode(errors="replace").decode().split())


def _time(value: Any) -> Any:
    if value is None or (seconds := float(value)) != seconds:  # WhisperX writes NaN for no time
        return None
    if not -1 < seconds <= 3600 * MAX_HOURS:
        raise ValueError(f"the time {seconds:g} s is not between 0 and {MAX_HOURS} hours")
    return max(seconds, 0.0)


def _by_speaker(segment: Turn, words: list[Turn]) -> Iterator[Turn]:
    groups = [list(group) for _, group in groupby(words, lambda word: word.speaker)]
    if len(groups) < 2:
        is_forward = segment.start is None or segment.end is None or segment.start <= segment.end
        speaker = segment.speaker or (words[0].speaker if words else "")
        yield segment._replace(speaker=speaker, end=segment.end if is_forward else None)
        return
    for group in groups:
        times = [time for word in group for time in (word.start, word.end) if time is not None]
        text = " ".join(word.text for word in group)
        yield Turn(text, group[0].speaker, min(times, default=None), max(times, default=None))
