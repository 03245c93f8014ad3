"""Notes in a transcript, such as [laughs], in the many ways that people write them."""

import re

_SOUNDS = re.compile(
    r"""\b(?:laugh|chuckl|giggl|cough|sigh(?!t)|sneez|sniff|gasp|groan|grunt|moan|yawn|sob(?:s|b|\b)
    |cries|crying|scream|shout|whisper|mumbl|mutter|stammer|stutter|breath|inhal|exhal|clears\b
    |applau|clap|cheer|music|sing(?:s|ing)\b|hum(?:s|ming)\b|whistl|nois|silence|pause|static
    |inaudible|unintelligible|indistinct|unclear|cross-?talk|overlap|interrupt|background|foreign
    |beep|buzz|ring(?:s|ing)\b|slam|knock|bang|click|bark|footsteps|thunder|nods|smiles|shrugs
    |blank_audio|ris[ae]s?\b|r[ií]en?\b|riu\b|rialles|aplau|m[úu]sica|ruido|soroll|silenci|pausa
    |tos\b|tose\b|suspir|sospir|ininteligible|inintel·ligible)""",
    re.I | re.X,
)
_OPENERS, _CLOSERS = "【（［〔〖〈⟨＜｛⟦", "】）］〕〗〉⟩＞｝⟧"
_OTHER_BRACKETS = re.compile(rf"[{_OPENERS}]{{1,2}}([^{_OPENERS}{_CLOSERS}]*+)[{_CLOSERS}]++")
_STARRED = re.compile(r"(?<![\w*])\*([^\s*][^*]{0,80}+)(?<!\s)\*(?![\w*])")
_SUNG = re.compile(r"[♩-♬🎵🎶]++(?:([^♩-♬🎵🎶]*+)[♩-♬🎵🎶]++)?")
_CHAT_EVENT = re.compile(r"(?<!\S)&=(\w[\w:]*+)")
_UNINTELLIGIBLE = re.compile(r"(?<![\w-])(?:xxx++|yyy|XXX++)(?![\w-])")
_BRACKET = re.compile(r"[][(){}]|<(?=[^\s\d=])|(?<=\S)>")
_OPENER_OF = {"]": "[", ")": "(", "}": "{", ">": "<"}
_CLOSER_OF = {opener: closer for closer, opener in _OPENER_OF.items()}
_WORD = re.compile(r"\w*+")
NOTE = re.compile(r"(\[[^][]*+\]|\([^()]*+\)|\{[^{}]*+\}|<[^<>\s][^<>]*+>)")
"""Matches a note that has no other of its kind inside it, as its only group."""


def describes_sound(text: str) -> bool:
    """Whether `text` has an English, Spanish or Catalan word that transcribers use for noises."""
    return bool(_SOUNDS.search(text))


def normalise_notes(text: str) -> str:
    """Return one turn's text with every note in [], (), <> or {}, and no bracket left open."""
    parts = NOTE.split(_close_brackets(_OTHER_BRACKETS.sub(r"[\1]", text)))
    parts[::2] = map(_bracket_notes, parts[::2])
    return " ".join("".join(parts).split())


def unclosed_brackets(text: str) -> list[int]:
    """Return the positions of the opening brackets that nothing closes."""
    opened: dict[str, list[int]] = {opener: [] for opener in _CLOSER_OF}
    for bracket in _BRACKET.finditer(text):
        if bracket[0] in opened:
            opened[bracket[0]].append(bracket.start())
        elif waiting := opened[_OPENER_OF[bracket[0]]]:
            waiting.pop()
    return sorted(position for waiting in opened.values() for position in waiting)


def _close_brackets(text: str) -> str:
    """Close an open bracket after a word such as "laughs", and otherwise remove it."""
    parts, done = [], 0
    for position in unclosed_brackets(text):
        parts.append(text[done:position])
        done = position + 1
        if (word := _WORD.match(text, done)) and describes_sound(word[0]):
            parts.append(text[position] + word[0] + _CLOSER_OF[text[position]])
            done = word.end()
    return "".join([*parts, text[done:]])


def _bracket_notes(text: str) -> str:
    text = _UNINTELLIGIBLE.sub(r"[\g<0>]", text)
    text = _CHAT_EVENT.sub(r"[\1]", text)
    text = _SUNG.sub(lambda sung: f"[{(sung[1] or '').strip() or 'music'}]", text)
    return _STARRED.sub(_starred, text)


def _starred(match: re.Match[str]) -> str:
    """Asterisks mark a note or, in Markdown, emphasis."""
    words, before = match[1], match.string[max(match.start() - 3, 0) : match.start()].rstrip()
    after = match.string[match.end() : match.end() + 3].lstrip()
    between_sentences = before[-1:] in ".?!…" and not after[:1].islower() and words[0].islower()
    if (describes_sound(words) and len(words.split()) <= 4) or between_sentences:
        return f"[{words}]"
    # The aligner listens for what is in round brackets, so the sound decides.
    return f"({words})" if " " in words else words
