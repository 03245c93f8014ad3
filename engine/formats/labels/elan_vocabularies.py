"""ELAN's controlled vocabularies, which list the labels that a tier may hold."""

from pathlib import Path
from xml.etree.ElementTree import Element

from engine.formats.labels.elan import parse
from engine.speech.errors import EntonaError


def read_vocabularies(path: Path) -> dict[str, tuple[str, ...]]:
    """Return the allowed labels of each tier that has a vocabulary, by the tier's name."""
    try:
        root = parse(path)
    except EntonaError:  # reading the file's labels reports it
        return {}
    found = {tier.get("TIER_ID", ""): entries_for(root, tier) for tier in root.iterfind("TIER")}
    return {name: tuple(entries) for name, entries in found.items() if entries}


def entries_for(root: Element, tier: Element) -> dict[str, str]:
    """Map each label of a tier's vocabulary to its entry's id. Before EAF 2.8 there are no ids.

    Of an entry in several languages, the value in the tier's language is taken, or else the first.
    """
    names = {
        kind.get("CONTROLLED_VOCABULARY_REF")
        for kind in root.iterfind("LINGUISTIC_TYPE[@CONTROLLED_VOCABULARY_REF]")
        if kind.get("LINGUISTIC_TYPE_ID") == tier.get("LINGUISTIC_TYPE_REF")
    }
    entries = {}
    for vocabulary in root.iterfind("CONTROLLED_VOCABULARY"):
        for entry in vocabulary if vocabulary.get("CV_ID") in names else ():
            values = [entry] if entry.tag == "CV_ENTRY" else entry.findall("CVE_VALUE")
            values.sort(key=lambda value: value.get("LANG_REF") != tier.get("LANG_REF"))
            if label := next((value.text for value in values if value.text), ""):
                entries[label] = entry.get("CVE_ID", "")
    return entries
