"""Lexicons in the W3C's Pronunciation Lexicon Specification (PLS), version 1.0."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, ParseError, SubElement

from engine.formats.files import write_text
from engine.formats.markup import check_depth
from engine.formats.word_tables import DictionaryRow, read_table
from engine.speech.errors import EntonaError, Message, Notify, shorten

NAMESPACE = "http://www.w3.org/2005/01/pronunciation-lexicon"
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_ALPHABETS = ("ipa", "x-sampa", "x-xsampa", "x-arpabet", "x-cmu", "cmu-arpabet")
_MOST_ROWS = 1_000_000


def read_dictionary(path: Path, text: str, notify: Notify) -> tuple[str, list[DictionaryRow]]:
    """Return the language, or "", and the rows of a file that is a lexicon or else a table."""
    if has_pls_suffix(path) or re.match(r"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?lexicon\b)", text):
        return read_pls(path, text, notify)
    return "", read_table(path, text, notify)


def has_pls_suffix(path: Path) -> bool:
    return path.suffix.lower() in (".pls", ".xml")


def read_pls(path: Path, text: str, notify: Notify) -> tuple[str, list[DictionaryRow]]:
    """Return a lexicon's language, or "", and a row for each pronunciation of each word.

    Preferred pronunciations come first, and then the others in the order of the document.
    """
    root = _parse(path, text)
    preferred: list[DictionaryRow] = []
    others: list[DictionaryRow] = []
    lexemes = list(_children(root, "lexeme"))
    for number, lexeme in enumerate(lexemes, 1):
        place = Message("lexeme {number}", number=number)
        words = [_text(each) for each in _children(lexeme, "grapheme")]
        ways = list(_children(lexeme, "phoneme", "alias"))
        if not (words and ways):
            raise EntonaError(
                "{path}, {place}: give it a grapheme, and a phoneme or an alias.",
                path=path,
                place=place,
            )
        if len(preferred) + len(others) + len(words) * len(ways) > _MOST_ROWS:
            raise EntonaError(
                "{path} has over {most_rows:,} entries; keep the ones you need.",
                path=path,
                most_rows=_MOST_ROWS,
            )
        for way in ways:
            alphabet = way.get("alphabet", root.get("alphabet", "ipa"))
            if _name(way) == "phoneme" and alphabet.lower() not in _ALPHABETS:
                raise EntonaError(
                    "{path}, {place}: the alphabet “{alphabet}” is not known; use ipa, x-sampa or "
                    "x-arpabet.",
                    path=path,
                    place=place,
                    alphabet=shorten(alphabet),
                )
            said = ("", _text(way)) if _name(way) == "alias" else (_text(way), "")
            rows = preferred if way.get("prefer", "").strip() == "true" else others
            rows += [DictionaryRow(word, *said, place) for word in words]
    if roles := [number for number, each in enumerate(lexemes, 1) if each.get("role")]:
        notify(
            Message(
                "{path}, lexeme {number}: roles are not kept, so a word is always said one way.",
                path=path,
                number=roles[0],
            )
        )
    return root.get(_LANGUAGE, ""), preferred + others


def write_pls(path: Path, language: str, rows: Iterable[DictionaryRow]) -> None:
    """Write a lexicon in IPA. A word's rows must be together, with the preferred one first."""
    attributes = {"version": "1.0", "xmlns": NAMESPACE, "alphabet": "ipa", _LANGUAGE: language}
    root = Element("lexicon", attributes)
    for word, group in groupby(rows, lambda row: row.word):
        lexeme = SubElement(root, "lexeme")
        SubElement(lexeme, "grapheme").text = word
        for row in group:
            SubElement(lexeme, "alias" if row.alias else "phoneme").text = row.alias or row.phones
        if len(lexeme) > 2:
            lexeme[1].set("prefer", "true")
    ElementTree.indent(root)
    body = ElementTree.tostring(root, "unicode")
    write_text(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{body}\n')


def _parse(path: Path, text: str) -> Element:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import fromstring

    try:
        root: Element = fromstring(text.lstrip())
    except ParseError as error:
        place = "line {}, column {}".format(*error.position)
        raise EntonaError(
            "{path}, {place}: this is not well-formed XML; mend it.", path=path, place=place
        ) from error
    except DefusedXmlException as error:
        raise EntonaError(
            "{path} declares XML entities; write their text in full.", path=path
        ) from error
    check_depth(root, path)
    if _name(root) != "lexicon":
        raise EntonaError("{path} is XML, but not a PLS lexicon.", path=path)
    return root


def _children(parent: Element, *names: str) -> Iterator[Element]:
    return (child for child in parent if _name(child) in names)


def _name(element: Element) -> str:
    """Return an element's tag without the namespace, which hand-written lexicons often lack."""
    return element.tag.removeprefix(f"{{{NAMESPACE}}}")


def _text(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())
