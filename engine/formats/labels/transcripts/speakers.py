"""Finding the speaker labels in lines of text, and telling them from speech such as "Note: …"."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from engine.formats.labels.transcripts.notes import describes_sound

_NAME = r"[^\W_][\w .,'’&#/-]{0,47}?"
_ASIDE = r"(?: ?[(\[](?P<aside>[^][()]{1,40})[)\]])?"
_ROLE = re.compile(
    r"(?:speaker|spk|spkr|hablante|orador|parlant|locutor|sprecher|locuteur|participante?|person"
    r"|student|voice|male|female|man|woman|child|[sp])[ _#-]{0,2}(?:\d{1,3}|(?<=[ _])[a-z])"
    r"|(?:interview(?:er|ee)|respondent|moderator|narrator|facilitator|entrevistad(?:ora?|[oa])"
    r"|entrevistat|moderadora?|narradora?)(?: ?\d{1,2})?|speaker|host|guest|participant|[qa]"
    r"|(?:unknown|unidentified)(?: \w+){0,2}|(?:dra?|mrs?|ms|prof|sra?)\.? \w.*",
    re.I,
)
_NOT_A_NAME = re.compile(
    r"""(?:notes?|n\.?b|p\.?s|warning|caution|attention|important|notice|remember|reminder|tip|hint
    |example|step|rule|fact|problem|solution|result|reason|conclusion|summary|update|correction|news
    |breaking|error|chapter|part|section|lesson|act|scene|day|number|figure|table|item|option|plan
    |first|second|third|one|two|three|next|finally|also|so|well|now|then|again|look|listen|please
    |yes|yeah|no|ok|okay|right|sure|thanks|thank|hello|hi|sorry|today|tomorrow|tonight|yesterday
    |(?:mon|tues|wednes|thurs|fri|satur|sun)day|subject|title|date|time|source|ingredients|total
    |this|that|here|there|it|we|you|they|our|and|but|at|in|on|for|what|why|how|dear
    |nota|aviso|av[íi]s|atenci[óo]n?|importante|ejemplo|exemple|paso|pas|cap[íi]tulo|cap[íi]tol
    |recuerda|recorda|primero|primer|segundo|segon|s[íi]|hola|bueno|vale|mira|hoy|avui|resumen?)
    (?:$|[ ,])""",
    re.I | re.X,
)
_PARTICLE = re.compile("de[lnr]?|d[aiu]|l[ao]s?|v[ao]n|[ae]l|bin|[iy&]|and|of|the")
_SPEAKER_CHANGE = re.compile(r"\s*+>{2,}+\s*+")
_SENTENCE_THEN_LABEL = re.compile(rf"(?<=[.?!…\])]) (?=(?:>> ?)?({_NAME}): )")
_MOST_WORDS = 5


class _Style(Enum):
    COLON = auto()
    BRACKETS = auto()
    SEPARATOR = auto()
    OWN_LINE = auto()


_PATTERNS = (
    (_Style.COLON, re.compile(rf"[\[(<](?P<name>{_NAME})(?:[\])>] ?:|:[\])>]){_ASIDE}(?=\s|$)")),
    (_Style.COLON, re.compile(rf"(?P<name>{_NAME}){_ASIDE} ?(?::(?![\d/:])|：)")),
    (_Style.BRACKETS, re.compile(rf"[\[(<【](?P<name>{_NAME})[\])>】]")),
    (_Style.SEPARATOR, re.compile(rf"(?P<name>[QA](?=\. )|{_NAME}(?=\t| [-–—] ))(?:\.|\t| .)")),
    (_Style.OWN_LINE, re.compile(rf"(?P<name>{_NAME})(?<![.,]){_ASIDE}$")),
)


class SpeakerText(NamedTuple):
    """A line without its label. `speaker` is None if it has none, and "" for a bare ">>"."""

    speaker: str | None
    text: str


class _Candidate(NamedTuple):
    name: str
    text: str
    style: _Style
    is_marked: bool

    @property
    def key(self) -> str:
        return self.name.casefold()


def is_name(text: str) -> bool:
    """Whether `text` is written as a person's name or role is."""
    words = text.split()
    if _ROLE.fullmatch(text):
        return len(words) <= _MOST_WORDS
    return (
        0 < len(words) <= _MOST_WORDS
        and text[0].isalpha()
        and not text[0].islower()
        and all(not word[0].islower() or _PARTICLE.fullmatch(word) for word in words)
        and not _NOT_A_NAME.match(text)
    )


def split_speakers(lines: Sequence[str], timed: Sequence[bool] = ()) -> list[list[SpeakerText]]:
    """Return each line's parts: one, and another for each known speaker who cuts in on that line.

    `timed` tells which lines had a timestamp right after their first words, as a name often has.
    """
    candidates = [
        _candidate(line, index < len(timed) and timed[index]) for index, line in enumerate(lines)
    ]
    _drop_names_without_speech(candidates)
    accepted = _accepted([each for each in candidates if each], len(lines))
    names: dict[str, str] = {}
    firsts = []
    for line, candidate in zip(lines, candidates, strict=True):
        if candidate and candidate in accepted:
            firsts.append(
                SpeakerText(names.setdefault(candidate.key, candidate.name), candidate.text)
            )
        elif change := _SPEAKER_CHANGE.match(line):
            firsts.append(SpeakerText("", line[change.end() :]))
        else:
            firsts.append(SpeakerText(None, line))
    return [_split_line(first, names) for first in firsts]


def _candidate(line: str, is_timed: bool) -> _Candidate | None:
    change = _SPEAKER_CHANGE.match(line)
    line = line[change.end() if change else 0 :].strip()
    for style, pattern in _PATTERNS:
        if not (match := pattern.match(line)):
            continue
        name, text = " ".join(match["name"].split()), line[match.end() :].strip()
        is_user_name = style is _Style.COLON and " " not in name and not _NOT_A_NAME.match(name)
        if not (is_name(name) or (is_user_name and name[0].isalpha())):
            continue
        if style is not _Style.COLON and describes_sound(name):
            return None
        aside = match.groupdict().get("aside")
        text = f"[{aside}] {text}" if aside and describes_sound(aside) else text
        return _Candidate(name, text, style, is_timed or bool(change and style is _Style.COLON))
    return None


def _drop_names_without_speech(candidates: list[_Candidate | None]) -> None:
    """A name alone on a line is a label only if speech follows, which rules out lists of words."""
    has_speech_after = False
    for index in reversed(range(len(candidates))):
        candidate = candidates[index]
        if candidate and not candidate.text and candidate.style is not _Style.COLON:
            if not (has_speech_after or candidate.is_marked):
                candidates[index] = None
            has_speech_after = False
        else:
            has_speech_after = not candidate or candidate.style is not _Style.COLON


def _accepted(candidates: list[_Candidate], line_count: int) -> set[_Candidate]:
    """Return the candidates that are labels, judging those of each style together."""
    accepted: set[_Candidate] = set()
    for style in _Style:
        group = [each for each in candidates if each.style is style]
        counts = Counter(each.key for each in group)
        recurring = {key for key, count in counts.items() if count > 1}
        is_dialogue = len(counts) > 1 and 2 * len(group) >= line_count
        sure = [each for each in group if _is_sure(each, recurring, is_dialogue)]
        accepted.update(each for each in group if each.is_marked)
        accepted.update(sure)
        if sure or (is_dialogue and style is _Style.COLON):
            accepted.update(_one_off_speakers(group, sure))
    known = {each.key for each in accepted}
    set_off = (_Style.COLON, _Style.BRACKETS)
    return accepted | {each for each in candidates if each.key in known and each.style in set_off}


def _is_sure(candidate: _Candidate, recurring: set[str], is_dialogue: bool) -> bool:
    name, text, style, is_marked = candidate
    recurs, is_role = candidate.key in recurring, bool(_ROLE.fullmatch(name))
    if style is _Style.COLON:
        if not is_name(name):
            return recurs and is_dialogue
        return is_marked or recurs or is_role or (name.isupper() and not text.isupper())
    if is_marked:  # that is no evidence for names without a time
        return False
    if is_role and len(name) > 1 and "." not in name:
        return True
    if style is _Style.BRACKETS:
        return recurs or (is_dialogue and not name.isupper())
    return recurs and (len(recurring) > 1 or is_dialogue)


def _one_off_speakers(group: list[_Candidate], sure: list[_Candidate]) -> Iterator[_Candidate]:
    """Yield the labels that are written as the sure ones are, which "Honestly: no" is not."""
    has_user_names = any(not is_name(each.name) for each in sure)
    has_lower_case = 2 * sum(each.text[:1].islower() for each in sure) >= max(len(sure), 1)
    all_in_capitals = bool(sure) and all(each.name.isupper() for each in sure)
    for each in group:
        if each.style is not _Style.COLON and all_in_capitals and not each.name.isupper():
            continue
        fits = each.name.isupper() or has_lower_case or not each.text[:1].islower()
        if fits and (has_user_names or is_name(each.name)):
            yield each


def _split_line(first: SpeakerText, names: dict[str, str]) -> list[SpeakerText]:
    parts, speaker, done = [], first.speaker, 0
    for match in _SENTENCE_THEN_LABEL.finditer(first.text) if ":" in first.text else ():
        name = match[1]
        is_known = name.casefold() in names or (names and _ROLE.fullmatch(name) and is_name(name))
        if is_known and match.start() >= done:
            parts.append(SpeakerText(speaker, first.text[done : match.start()]))
            speaker, done = names.setdefault(name.casefold(), name), match.end(1) + 2
    return [*parts, SpeakerText(speaker, first.text[done:])]
