"""Writing ELAN's .eaf by updating the existing file, so that everything else in it stays."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import count, groupby
from xml.etree.ElementTree import Element, SubElement, fromstring, indent, tostring

from engine.formats.files import explain_damage, write_text
from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile
from engine.formats.labels.elan import (
    ID,
    PARENT,
    PREVIOUS,
    SLOTS,
    EafEntry,
    parents_first,
    parse,
    placed_tiers,
    time_origin,
)
from engine.formats.labels.elan_vocabularies import entries_for
from engine.speech.errors import EntonaError, Message, shorten
from engine.speech.tiers import Interval, IntervalTier, Labels

# The date is required, and fixed so that the same labels always give the same file.
_EMPTY = """<ANNOTATION_DOCUMENT AUTHOR="" DATE="2000-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:noNamespaceSchemaLocation="http://www.mpi.nl/tools/elan/EAFv3.0.xsd">
<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"/><TIME_ORDER/></ANNOTATION_DOCUMENT>"""
_PLAIN_TYPE = "entona"
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SLACK = 0.00101  # seconds


def write(file: LabelFile, labels: Labels) -> None:
    root = _existing(file)
    old = placed_tiers(root, file.path)
    tiers = _named(file, _from_origin(file, labels, time_origin(root, file.path) / 1000))
    with explain_damage(file.path):
        _arrange(file, root, old, list(tiers))
        document = _Document(file, root)
        for element in parents_first(root, file.path):
            name = element.attrib["TIER_ID"]
            document.fill(element, _matched(tiers[name], old.get(name, [])))
        document.finish()
    for name, placed in placed_tiers(root, file.path).items():
        pairs = zip(placed, document.filled[name], strict=True)
        if any(not _same_times(now.interval, wanted.interval) for now, wanted in pairs):
            file.remark(
                "in ELAN, tier “{name}” takes its times from its parent tier", name=shorten(name)
            )
    indent(root, "    ")
    text = tostring(root, "unicode").replace("\r", "&#13;")
    write_text(file.path, f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n')


def _existing(file: LabelFile) -> Element:
    if not file.path.is_file() or not file.path.stat().st_size:
        return fromstring(_EMPTY)
    try:
        return parse(file.path)
    except EntonaError as error:
        raise file.refusal(
            "the file there is not a sound ELAN file", Message("give another name")
        ) from error


def _from_origin(file: LabelFile, labels: Labels, origin: float) -> Labels:
    """Cut off what lies before the file's time 0, if that is inside the recording."""
    tiers = (tier for tier in labels.tiers if isinstance(tier, IntervalTier))
    if origin <= 0 or not any(label and at < origin for tier in tiers for at, _, label in tier):
        return labels
    if origin >= labels.span.end:
        raise file.refusal("its times begin at {origin:g} s, after all the labels", origin=origin)
    file.remark(
        "its times begin at {origin:g} s of the recording; left out the labels before that",
        origin=origin,
    )
    return labels.within(labels.span._replace(start=origin))


def _named(file: LabelFile, labels: Labels) -> dict[str, IntervalTier]:
    tiers: dict[str, IntervalTier] = {}
    for number, tier in enumerate(labels.tiers, 1):
        if not isinstance(tier, IntervalTier):
            raise file.refusal("ELAN has no point tiers, such as “{name}”", name=shorten(tier.name))
        if _NOT_IN_XML.search("".join([tier.name, *tier.labels])):
            raise file.refusal("tier “{name}” has a control character", name=shorten(tier.name))
        rows.require_positive(file, tier)
        name = tier.name
        while not name or name in tiers:
            name = f"{name} {number}".strip()
        if name != tier.name:
            file.remark(
                "each ELAN tier needs its own name, so tier {number} is “{name}”",
                number=number,
                name=shorten(name),
            )
        tiers[name] = tier
    return tiers


def _arrange(
    file: LabelFile, root: Element, old: dict[str, list[EafEntry]], names: list[str]
) -> None:
    """Rename, remove, add and order the tiers. A new name in a lost one's place is a rename."""
    wanted = set(names)
    pairs = zip(old, names, strict=False)
    renamed = {was: now for was, now in pairs if was not in wanted and now not in old}
    old.update({now: old[was] for was, now in renamed.items()})
    elements = {}
    for element in root.findall("TIER"):
        for key in element.attrib.keys() & {"TIER_ID", "PARENT_REF"}:
            element.set(key, renamed.get(element.attrib[key], element.attrib[key]))
        name, parent = element.attrib["TIER_ID"], element.get("PARENT_REF")
        if name not in wanted:
            file.remark("removed its tier “{name}”", name=shorten(name))
        elif parent is not None and parent not in wanted:
            raise file.refusal(
                "tier “{name}” depends on “{parent}” in ELAN",
                name=shorten(name),
                parent=shorten(parent),
            )
        elements[name] = element
    tiers = [
        elements.get(name, Element("TIER", LINGUISTIC_TYPE_REF=_PLAIN_TYPE, TIER_ID=name))
        for name in names
    ]
    plain = f"LINGUISTIC_TYPE[@LINGUISTIC_TYPE_ID='{_PLAIN_TYPE}']"
    if wanted - elements.keys() and root.find(plain) is None:
        tiers.append(
            Element("LINGUISTIC_TYPE", LINGUISTIC_TYPE_ID=_PLAIN_TYPE, TIME_ALIGNABLE="true")
        )
    others = [child for child in root if child.tag != "TIER"]
    place = [child.tag for child in others].index("TIME_ORDER") + 1
    root[:] = [*others[:place], *tiers, *others[place:]]


def _same_times(first: Interval, second: Interval) -> bool:
    return abs(first.start - second.start) < _SLACK and abs(first.end - second.end) < _SLACK


def _is_inside(inner: Interval, outer: Interval) -> bool:
    return outer.start < inner.span.middle < outer.end


def _matched(tier: IntervalTier, old: list[EafEntry]) -> list[EafEntry]:
    """Pair each interval to write with its existing annotation element, or with a new one."""
    labelled = [index for index, label in enumerate(tier.labels) if label]
    was_labelled = [each.element for each in old if each.interval.label]
    elements: dict[int, Element] = {}
    for interval, element in old:
        index = tier.index_at(interval.span.middle)
        if interval.label and tier.labels[index] != interval.label:  # a new one may have its middle
            same = (i for i in tier.indices_in(interval.span) if tier.labels[i] == interval.label)
            index = next((i for i in same if _is_inside(tier[i], interval)), index)
        if tier.labels[index] or _same_times(tier[index], interval):
            elements.setdefault(index, element)
    # Boundaries that moved far leave the same labels in the same order.
    if [tier.labels[i] for i in labelled] == [p.interval.label for p in old if p.interval.label]:
        taken = set(was_labelled)
        elements = {index: each for index, each in elements.items() if each not in taken}
        elements.update(zip(labelled, was_labelled, strict=True))
    return [EafEntry(tier[i], elements.get(i, Element(""))) for i in sorted({*labelled, *elements})]


class _Document:
    """Gives annotations their values, time slots and links, one tier after another."""

    def __init__(self, file: LabelFile, root: Element) -> None:
        self.filled: dict[str, list[EafEntry]] = {}
        self._file, self._root = file, root
        self._origin = time_origin(root, file.path)
        self._slots = {slot.attrib["TIME_SLOT_ID"]: slot for slot in root.iter("TIME_SLOT")}
        self._constraints = {
            each.get("LINGUISTIC_TYPE_ID"): each.get("CONSTRAINTS", "")
            for each in root.iter("LINGUISTIC_TYPE")
        }
        self._used: dict[str, tuple[int, Element]] = {}
        names = [*self._slots, *(each.get(ID, "") for each in root.iter())]
        names.append(root.findtext("HEADER/PROPERTY[@NAME='lastUsedAnnotationId']", ""))
        self._numbers = count(max(map(int, re.findall(r"\d+", " ".join(names))), default=0) + 1)
        self._last_annotation = ""

    def fill(self, tier: Element, placed: list[EafEntry]) -> None:
        name, parent = tier.attrib["TIER_ID"], tier.get("PARENT_REF")
        constraint = self._constraints.get(tier.get("LINGUISTIC_TYPE_REF"), "") if parent else ""
        vocabulary = entries_for(self._root, tier)
        tier[:] = [Element("ANNOTATION") for _ in placed]
        for wrapper, (interval, element) in zip(tier, placed, strict=True):
            if not element.tag:
                element.tag = (
                    "REF_ANNOTATION" if "Symbolic" in constraint else "ALIGNABLE_ANNOTATION"
                )
                self._last_annotation = str(next(self._numbers))
                element.set(ID, f"a{self._last_annotation}")
            if element.findtext("ANNOTATION_VALUE") != interval.label:
                element.attrib.pop("CVE_REF", None)  # names the old value in a vocabulary
                if entry := vocabulary.get(interval.label):
                    element.set("CVE_REF", entry)
                element[:] = []
                SubElement(element, "ANNOTATION_VALUE").text = interval.label
            wrapper.append(element)
        self.filled[name] = placed
        if parent is None or not constraint:
            for each in placed:
                self._align([each])
            return
        for above, family in self._families(name, parent, constraint):
            if not self._attach(family, above, constraint):
                raise self._constraint_error(name, parent, family[0].interval)

    def _families(
        self, name: str, parent: str, constraint: str
    ) -> Iterator[tuple[EafEntry, list[EafEntry]]]:
        """Group a tier's annotations by the parent tier's annotation that each belongs to."""
        parents = self.filled[parent]
        starts = [each.interval.start for each in parents]
        by_id = {each.element.get(ID): index for index, each in enumerate(parents)}

        def owner(child: EafEntry) -> int:
            known = by_id.get(child.element.get(PARENT, ""))
            is_gloss = constraint == "Symbolic_Association"  # which stays with a word that shrank
            if (
                known is not None
                and is_gloss
                and _is_inside(parents[known].interval, child.interval)
            ):
                return known
            middle = child.interval.span.middle
            index = bisect_right(starts, middle) - 1
            if index >= 0 and middle < parents[index].interval.end:
                return index
            if known is None:
                raise self._constraint_error(name, parent, child.interval)
            return known

        for index, family in groupby(self.filled[name], owner):
            yield parents[index], list(family)

    def _attach(self, family: list[EafEntry], parent: EafEntry, constraint: str) -> bool:
        """Link annotations to their parent, and tell whether they meet the tier's constraint."""
        if "Symbolic" in constraint:
            for index, (_, element) in enumerate(family):
                element.set(PARENT, parent.element.attrib[ID])
                element.attrib.pop(PREVIOUS, None)
                if index:
                    element.set(PREVIOUS, family[index - 1].element.attrib[ID])
            return len(family) == 1 or constraint == "Symbolic_Subdivision"
        whole = Interval(family[0].interval.start, family[-1].interval.end, "")
        if constraint == "Time_Subdivision":
            self._align(family, parent.element)
            filled = sum(each.interval.span.length for each in family)
            return _same_times(whole, parent.interval) and whole.span.length - filled < _SLACK
        for each in family:
            self._align([each])
        return parent.interval.start - whole.start < _SLACK > whole.end - parent.interval.end

    def _align(self, chain: list[EafEntry], parent: Element | None = None) -> None:
        """Set time slots. In a subdivision, neighbours share one, and the ends use the parent's."""
        slot = None if parent is None else parent.attrib[SLOTS[0]]
        for index, (interval, element) in enumerate(chain, 1):
            start, end = rows.ticks(self._file, interval, 1000)
            element.set(SLOTS[0], slot or self._slot(element.get(SLOTS[0]), start))
            if parent is not None and index == len(chain):
                slot = parent.attrib[SLOTS[1]]
            else:
                slot = self._slot(element.get(SLOTS[1]), end)
            element.set(SLOTS[1], slot)

    def _slot(self, old: str | None, milliseconds: int) -> str:
        """Return the id of a slot at this time: `old`, unless that is in use at another time."""
        if old is None or self._used.get(old, (milliseconds,))[0] != milliseconds:
            old = f"ts{next(self._numbers)}"
        slot = self._slots.get(old, Element("TIME_SLOT", TIME_SLOT_ID=old))
        slot.set("TIME_VALUE", str(milliseconds - self._origin))
        self._used[old] = milliseconds, slot
        return old

    def _constraint_error(self, name: str, parent: str, interval: Interval) -> EntonaError:
        return self._file.refusal(
            "in ELAN, tier “{name}” depends on “{parent}”, and its label at "
            "{start:g} s does not fit a label of that tier",
            Message("make their boundaries agree, or save it as a TextGrid"),
            name=shorten(name),
            parent=shorten(parent),
            start=interval.start,
        )

    def finish(self) -> None:
        for order in self._root.iterfind("TIME_ORDER"):
            order[:] = [slot for _, slot in sorted(self._used.values(), key=lambda used: used[0])]
        for last in self._root.iterfind("HEADER/PROPERTY[@NAME='lastUsedAnnotationId']"):
            last.text = self._last_annotation or last.text
