"""What a folder remembers of its tiers: their closed lists, and those that every file gets."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from msgspec import Struct, field

from engine.document.model import RecordedSource
from engine.edits.labels.closed_lists import LabelList
from engine.edits.labels.standard_tiers import TierRecipe, with_tiers
from engine.formats.beside import paths_beside
from engine.formats.json_files import JsonFormat
from engine.formats.labels.elan_vocabularies import read_vocabularies
from engine.speech.errors import EntonaError, Message, Notify, ignore
from engine.speech.tier_names import kind_of
from engine.text.language import Language

TIER_SETTINGS_FILE = "entona-tiers.json"


class TierSettings(Struct):
    """Closed `lists` by the kind of tier, and the `tiers` that are added to each file of a corpus.

    A corpus's settings also hold for its `subfolders`.
    """

    lists: dict[str, tuple[str, ...]] = field(default_factory=dict)
    tiers: list[TierRecipe] = field(default_factory=list)
    subfolders: bool = False


_FORMAT = JsonFormat("tiers", 1, TierSettings)


def find_settings(start: Path, notify: Notify) -> tuple[Path | None, TierSettings]:
    """Return the file of settings that holds in a folder, if any, and what it says."""
    for depth, folder in enumerate((start.absolute(), *start.absolute().parents)):
        if (path := folder / TIER_SETTINGS_FILE).is_file():
            try:
                settings = _FORMAT.read(path)
            except EntonaError as error:
                notify(Message("The tiers' closed lists are not used. {error}", error=error))
                return path, TierSettings()
            if settings.subfolders or not depth:
                return path, settings
    return None, TierSettings()


def with_corpus_tiers(source: RecordedSource, language: Language) -> RecordedSource:
    """Add the tiers that every file of the corpus gets. That alone leaves nothing to save."""
    recipes = find_settings(source.path.parent, ignore)[1].tiers
    if recipes and elan_files(source):
        recipes = [recipe for recipe in recipes if not recipe.makes_points]
    return replace(with_tiers(source, recipes, language), is_corrected=source.is_corrected)


def closed_lists(source: RecordedSource, notify: Notify) -> dict[str, LabelList]:
    """Return a recording's lists: its folder's, or else the vocabularies of its ELAN file."""
    own = find_settings(source.path.parent, notify)[1].lists
    elan = {
        name: each for path in elan_files(source) for name, each in read_vocabularies(path).items()
    }
    return {name: each for name, each in elan.items() if kind_of(name) not in own} | own


def elan_files(source: RecordedSource) -> list[Path]:
    """Return the ELAN file that holds a recording's labels, if one does."""
    if chosen := source.chosen_labels:
        return [chosen] if chosen.suffix.lower() == ".eaf" else []
    return [] if paths_beside(source.path, ".textgrid") else paths_beside(source.path, ".eaf")


def remember(
    folder: Path,
    corpus: Path | None,
    *,
    lists: Mapping[str, LabelList] = {},
    added: Iterable[TierRecipe] = (),
    removed: str = "",
) -> None:
    """Change the settings that hold in a folder, or start them for it or for its corpus.

    `lists` are by tier name, and an empty one allows any label. Only a corpus remembers the
    recipes that are `added`, until the tier named `removed` is taken out.
    """
    path = find_settings(folder, ignore)[0]
    if path is None or (corpus and not path.is_relative_to(corpus)):
        path = (corpus or folder) / TIER_SETTINGS_FILE
    # Read again, so that another window's lists stay and a damaged file is not overwritten.
    old = _FORMAT.read(path) if path.is_file() else TierSettings()
    recipes = {each.name.casefold(): each for each in (*old.tiers, *(added if corpus else ()))}
    new = TierSettings(
        old.lists | {kind_of(name): labels for name, labels in lists.items()},
        [
            each
            for name, each in recipes.items()
            if name not in (removed.casefold(), kind_of(removed))
        ],
        old.subfolders,
    )
    if new != old:
        new.subfolders |= corpus is not None
        _FORMAT.write(path, new)
