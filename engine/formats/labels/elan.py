"""Reading ELAN's .eaf. A tier whose annotations refer to another's takes its times from there."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from pathlib import Path, PurePosixPath
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError

from engine.formats.files import explain_damage, read_text
from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile
from engine.formats.markup import check_depth
from engine.speech.errors import EntonaError, Message, shorten
from engine.speech.tiers import Interval, IntervalTier, Labels, Span

ID, PARENT, PREVIOUS = "ANNOTATION_ID", "ANNOTATION_REF", "PREVIOUS_ANNOTATION"
SLOTS = "TIME_SLOT_REF1", "TIME_SLOT_REF2"


class EafEntry(NamedTuple):
    """An ELAN annotation's XML element, with its label and times in seconds."""

    interval: Interval
    element: Element


def read(file: LabelFile, text: str) -> Labels:
    root = parse(file.path, text)
    tiers = placed_tiers(root, file.path)
    listed = [(name, [each.interval for each in placed]) for name, placed in tiers.items()]
    if not any(tiers.values()):  # an unused template has no times at all
        return Labels(Span(0, 1), tuple(IntervalTier.of(name, [], Span(0, 1)) for name in tiers))
    labels = rows.labels_from(file, listed, sparse=True)
    elements = {element.get("TIER_ID"): element for element in root.iterfind("TIER")}
    described, element = [], Element("TIER")
    for tier in labels.tiers:
        assert isinstance(tier, IntervalTier)
        element = elements.get(tier.name, element)  # a tier of overlaps follows its own
        participant, parent = element.get("PARTICIPANT", "").strip(), element.get("PARENT_REF", "")
        described.append(replace(tier, participant=participant, parent=parent))
    return Labels(labels.span, tuple(described))


def time_origin(root: Element, path: Path) -> int:
    """Return the millisecond of the recording at which the file's time 0 lies.

    Of several linked media, that is the one with the file's own name, and sound before video.
    """

    def unlikeliness(media: Element) -> tuple[bool, bool]:
        stem = PurePosixPath(unquote(media.get("MEDIA_URL", "")).replace("\\", "/")).stem
        return stem != path.stem, not media.get("MIME_TYPE", "").startswith("audio")

    media = min(root.iterfind("HEADER/MEDIA_DESCRIPTOR"), key=unlikeliness, default=None)
    return 0 if media is None else int(media.get("TIME_ORIGIN") or 0)


def parse(path: Path, text: str | None = None) -> Element:
    from defusedxml import DefusedXmlException, ElementTree

    try:
        root: Element = ElementTree.fromstring((text or read_text(path)).lstrip())
    except ParseError as error:
        place = Message(
            "line {line}, column {column}", line=error.position[0], column=error.position[1]
        )
        raise EntonaError(
            "{path} is damaged at {place}; save it again from ELAN.", path=path, place=place
        ) from error
    except DefusedXmlException as error:
        raise EntonaError(
            "{path} declares XML entities; save it again from ELAN.", path=path
        ) from error
    check_depth(root, path)
    if root.tag != "ANNOTATION_DOCUMENT":
        raise EntonaError("{path} is XML, but not an ELAN file.", path=path)
    if root.find("HEADER[@TIME_UNITS]") is not root.find("HEADER[@TIME_UNITS='milliseconds']"):
        raise EntonaError("{path} counts video frames; save it again from ELAN.", path=path)
    return root


def placed_tiers(root: Element, path: Path) -> dict[str, list[EafEntry]]:
    """Return each tier's annotations in order of time, by the tier's name."""
    with explain_damage(path):
        origin = time_origin(root, path)
        slots = {
            slot.attrib["TIME_SLOT_ID"]: (int(value) + origin) / 1000
            for slot in root.iterfind("TIME_ORDER/TIME_SLOT")
            if (value := slot.get("TIME_VALUE"))
        }
        spans: dict[str, Span] = {}
        placed = {}
        for tier in parents_first(root, path):
            elements = tier.findall("ANNOTATION/*")
            _place_aligned([e for e in elements if PARENT not in e.attrib], slots, spans)
            _place_referring([e for e in elements if PARENT in e.attrib], spans)
            if any(element.attrib[ID] not in spans for element in elements):
                raise EntonaError(
                    "{path}, tier “{name}”: an annotation has no times; align it in ELAN.",
                    path=path,
                    name=shorten(tier.attrib["TIER_ID"]),
                )
            found = (
                EafEntry(Interval(*spans[e.attrib[ID]], e.findtext("ANNOTATION_VALUE", "")), e)
                for e in elements
            )
            placed[tier] = sorted(found, key=lambda each: each.interval)
        tiers = {tier.attrib["TIER_ID"]: placed[tier] for tier in root.iterfind("TIER")}
    if len(tiers) < len(placed):
        raise EntonaError(
            "{path} has two tiers of one name, which ELAN forbids; rename one.", path=path
        )
    return tiers


def parents_first(root: Element, path: Path) -> list[Element]:
    children = defaultdict(list)
    for tier in root.iterfind("TIER"):
        children[tier.get("PARENT_REF")].append(tier)
    ordered = children.pop(None, [])
    for tier in ordered:
        ordered += children.pop(tier.get("TIER_ID"), [])
    if children:
        raise EntonaError(
            "{path} is damaged: it has no tier “{name}”.",
            path=path,
            name=shorten(str(next(iter(children)))),
        )
    return ordered


def _place_aligned(
    elements: list[Element], slots: dict[str, float], spans: dict[str, Span]
) -> None:
    """Find the spans of aligned annotations, spreading untimed slots evenly as ELAN does."""
    ends = [(element.attrib[SLOTS[0]], element.attrib[SLOTS[1]]) for element in elements]
    following = dict(ends)
    for start, end in ends:
        if start not in slots or end in slots:
            continue
        chain = [end]
        while chain[-1] not in slots and chain[-1] in following:
            chain.append(following.pop(chain[-1]))
        if chain[-1] in slots:
            step = (slots[chain[-1]] - slots[start]) / len(chain)
            slots.update({slot: slots[start] + step * n for n, slot in enumerate(chain[:-1], 1)})
    for element, (start, end) in zip(elements, ends, strict=True):
        if start in slots and end in slots:
            spans[element.attrib[ID]] = Span(slots[start], slots[end])


def _place_referring(elements: list[Element], spans: dict[str, Span]) -> None:
    """Find the spans of reference annotations. Those of one parent share its time equally."""
    families = defaultdict(list)
    for element in elements:
        families[element.attrib[PARENT]].append(element)
    for parent, family in families.items():
        if parent in spans:
            start, end = spans[parent]
            edges = [start + (end - start) * n / len(family) for n in range(len(family))]
            for element, ends in zip(_chained(family), pairwise([*edges, end]), strict=True):
                spans[element.attrib[ID]] = Span(*ends)


def _chained(family: list[Element]) -> list[Element]:
    """Order sibling annotations by their links, or as in the file if the links are broken."""
    after = {element.get(PREVIOUS): element for element in family}
    chain: list[Element] = []
    while (element := after.pop(chain[-1].get(ID) if chain else None, None)) is not None:
        chain.append(element)
    return chain if len(chain) == len(family) else family
