"""Translated names for the engine's values."""

from editor.ui.translation import tr
from engine.edits.units.joins import Grade, Join
from engine.text.language import LanguageEntry


def language_title(language: LanguageEntry) -> str:
    return tr("{name}, Basic", name=language.name) if language.is_basic else tr(language.name)


def join_summary(join: Join) -> str:
    texts = {
        Grade.LOW: tr("cost {cost:.1f} (low)"),
        Grade.MIDDLING: tr("cost {cost:.1f} (middling)"),
        Grade.HIGH: tr("cost {cost:.1f} (high)"),
    }
    return texts[join.grade].format(cost=join.cost)


def row_step(verb: str, noun: str) -> str:
    """Return the undo step's name for a change to a boundary, point or pitch mark.

    `noun` comes from `rows.noun`.
    """
    return {
        ("add", "Boundary"): tr("Add Boundary"),
        ("add", "Point"): tr("Add Point"),
        ("add", "Mark"): tr("Add Mark"),
        ("move", "Boundary"): tr("Move Boundary"),
        ("move", "Point"): tr("Move Point"),
        ("move", "Mark"): tr("Move Mark"),
        ("delete", "Boundary"): tr("Delete Boundary"),
        ("delete", "Point"): tr("Delete Point"),
        ("delete", "Mark"): tr("Delete Mark"),
    }[verb, noun]
