"""TalkBank's CHAT transcripts (.cha), reduced to the words that were spoken.

A main line is `*CHI:<tab>words . <bullet>`, and goes on in lines that begin with a tab. A bullet
holds the start and end of the words before it in milliseconds, between two U+0015 characters.
"""

import re
from collections.abc import Iterator

from engine.formats.labels.content import LabelFile, Line, lines_of
from engine.formats.labels.transcripts.timed_text import TimedText, check_times
from engine.speech.transcript import Turn

_MAIN_LINE = re.compile(r"\*([^\s:]++):(.*)")
_BULLET = re.compile(
    r'[\x15•·](?:%\w++:"[^"]*+"_)?(\d{1,10})_(\d{1,10})-?[\x15•·]|(?<!\S)(\d{1,10})_(\d{1,10})\s*+$'
)
_EVENT = re.compile(r"\[=! ?([^][]*+)\]")
_CODE = re.compile(r"\[[^][]*+\]|\x15[^\x15]*+\x15|\([\d:.]++\)|[<>‹›]")
_UNSPOKEN_LETTERS = re.compile(r"\([^()]*+\)")
_PROSODY = re.compile("[:^ˈˌ↑↓⇗↗→↘⇘∞≈≋≡∙⌈⌉⌊⌋∆∇⁎⁇°◉▁▔☺♋∬Ϋ∮§“”↫≠\x01-\x08]")


def read(file: LabelFile, text: str) -> TimedText:
    """Read a CHAT transcript.

    Speakers are named by their codes. Dependent lines, such as %mor, are left out.
    """
    turns, language = [], ""
    for number, line in _unwrapped(text):
        if line.startswith("@Languages:"):
            language = "".join(line.partition(":")[2].replace(",", " ").split()[:1])
        elif main := _MAIN_LINE.match(line):
            turns += [check_times(file, turn) for turn in _turns(main[1], main[2], number)]
        elif line.startswith("*"):
            raise file.fault(number, "expected a speaker's code and a colon, as in “*CHI:”")
    return TimedText(turns, language=language)


def _unwrapped(text: str) -> Iterator[Line]:
    records: list[tuple[int, list[str]]] = []
    for number, line in lines_of(text):
        if line.lstrip()[0] in "*%@" or not records:
            records.append((number, []))
        records[-1][1].append(line.strip())
    return ((number, " ".join(lines)) for number, lines in records)


def _turns(speaker: str, line: str, number: int) -> list[Turn]:
    turns: list[Turn] = []
    done = 0
    for bullet in _BULLET.finditer(line):
        start, end = (int(time) / 1000 for time in bullet.groups() if time)
        turns += _turn(line[done : bullet.start()], Turn("", speaker, start, end, line=number))
        done = bullet.end()
    return turns + _turn(line[done:], Turn("", speaker, line=number))


def _turn(written: str, turn: Turn) -> list[Turn]:
    # What is retraced, as in "<I want> [/] I want", was spoken, so only its marks go.
    written = _EVENT.sub(lambda event: f" &={'_'.join(event[1].split())} ", written)
    text = " ".join(filter(None, map(_spoken, _CODE.sub(" ", written).split())))
    text = re.sub(r" (?=[.,?!;])", "", text).lstrip(".,?!; ")
    return [turn._replace(text=text)] if text else []


def _spoken(word: str) -> str:
    """Return a word as it was said, a note in brackets, a punctuation mark, or nothing."""
    if word.startswith("&="):
        return f"[{re.sub('[_:]', ' ', word[2:])}]"
    if word in ("xxx", "yyy", "www", "xx", "yy"):
        return f"[{word}]"
    if word.startswith("+"):  # the end of an utterance, or a link to the one before
        return word[-1] if word[-1] in ".?!" else ""
    if word.startswith(("0", "&*", "&{", "&}")):  # left unsaid, another's word, or a long event
        return ""
    if word in ("‡", "„"):
        return ","
    letters = _PROSODY.sub("", _UNSPOKEN_LETTERS.sub("", word.partition("@")[0]))
    if letters.startswith("&+"):
        return f"{letters[2:]}-"
    return re.sub("[+_]", " ", letters.lstrip("&-~")).strip()
