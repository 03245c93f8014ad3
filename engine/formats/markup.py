"""XML as it was written: prefixes stay in the names, and each element knows its place."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

from engine.speech.errors import EntonaError, Message

DEEPEST, MOST_ELEMENTS = 100, 200_000
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TAG = re.compile("<[^<>]*+>")
_VALUE_OR_SPACE = re.compile("(\"[^\"]*+\"|'[^']*+')|\xa0")
_HINTS = {
    "token": Message("write & as &amp; and < as &lt;"),
    "entity": Message("write the character itself, not a name such as &nbsp;"),
    "syntax": Message("put all of it inside <speak> and </speak>"),
    "junk": Message("put all of it inside <speak> and </speak>"),
}


class Markup(NamedTuple):
    """A parsed XML tree, with the file, line and column of each element, for messages."""

    root: Element
    places: dict[Element, str]


def parse_markup(text: str, name: str) -> Markup:
    """Parse XML, refusing entities and reading nothing else. `name` is for messages."""
    parser, builder = expat.ParserCreate(), TreeBuilder(insert_comments=True)
    places: dict[Element, str] = {}
    # People leave blank lines before the declaration, which XML forbids.
    skipped, depth = text[: len(text) - len(text.lstrip())].count("\n"), 0

    def place(line: int, column: int) -> str:
        return Message(
            "{name}, line {line}, column {column}",
            name=name,
            line=line + skipped,
            column=column + 1,
        )

    def here() -> str:
        return place(parser.CurrentLineNumber, parser.CurrentColumnNumber)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > DEEPEST or len(places) >= MOST_ELEMENTS:
            raise EntonaError(
                "{place}: the limits are {most_elements:,} elements, nested {deepest} deep.",
                place=here(),
                most_elements=MOST_ELEMENTS,
                deepest=DEEPEST,
            )
        places[builder.start(tag, attributes)] = here()

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def refuse(*_: object) -> None:
        raise EntonaError("{place}: entities are not read; write their text in full.", place=here())

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.CommentHandler = builder.data, builder.comment
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        parser.Parse(_with_plain_spaces(text).lstrip().encode(errors="replace").decode(), True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code).replace("not well-formed ", "").strip("()")
        cure = next((cure for word, cure in _HINTS.items() if word in cause), Message("mend it"))
        raise EntonaError(
            "{place}: this is not well-formed XML ({cause}); {cure}.",
            place=place(error.lineno, error.offset),
            cause=cause,
            cure=cure,
        ) from error
    return Markup(builder.close(), places)


def _with_plain_spaces(text: str) -> str:
    """Replace the no-break spaces that markup copied from a web page has between attributes."""

    def mended(tag: re.Match[str]) -> str:
        return _VALUE_OR_SPACE.sub(lambda found: found[1] or " ", tag[0])

    return _TAG.sub(mended, text) if "\xa0" in text else text


def check_depth(root: Element, name: object) -> None:
    """Refuse a tree from another parser if it is too deep to copy or write recursively."""
    level = [root]
    for _ in range(DEEPEST):
        level = [child for parent in level for child in parent]
    if level:
        raise EntonaError(
            "{name} is over the limit of elements nested {deepest} deep.",
            name=name,
            deepest=DEEPEST,
        )


def xml_text(root: Element) -> str:
    """Write a tree as an XML document, dropping the control characters that XML cannot hold."""
    body = _FORBIDDEN.sub("", tostring(root, "unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n'
