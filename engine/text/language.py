"""What Entona knows of a language: read from its folders, or else borrowed from eSpeak NG."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import platformdirs

from engine.formats.files import read_text
from engine.formats.resources import LANGUAGES
from engine.formats.trained_models import TrainedModels
from engine.speech.errors import EntonaError, shorten
from engine.text.aligner_dictionary import AlignerDictionary
from engine.text.dictionary_phones import DictionaryPhones
from engine.text.espeak import espeak_language, espeak_languages
from engine.text.phone_set import PhoneSet
from engine.text.phone_table import read_phones

RULES, PHONES, _NAMES = "rules.txt", "phones.tsv", "names.txt"


class Adaptation(NamedTuple):
    """What a corpus gives the aligner: its own dictionary, and the models trained on it."""

    dictionary: AlignerDictionary | None = None
    models: TrainedModels | None = None


NO_ADAPTATION = Adaptation()


@dataclass(frozen=True, eq=False)
class Language:
    """A language or variety: its phones, its function words, and the folders with its data.

    One that is `adapted` to a corpus serves for aligning. It has the phones of any `dictionary`.
    """

    code: str
    phones: PhoneSet
    function_words: frozenset[str]
    folders: tuple[Path, ...]
    dictionary: AlignerDictionary | None = None
    models: TrainedModels | None = None

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle only the code, so that a worker loads a language once and not for each job."""
        return _adapted, (self.code, self.adaptation)

    @property
    def adaptation(self) -> Adaptation:
        return Adaptation(self.dictionary, self.models)

    def adapted(self, adaptation: Adaptation) -> "Language":
        """Return the language with this dictionary, and these models if they are for its phones."""
        return _adapted(self.code, adaptation)

    @property
    def plain(self) -> "Language":
        """The language without a corpus's dictionary and models."""
        return load_language(self.code)

    @property
    def base(self) -> str:
        """The code without its variety, such as `es` for `es-419`."""
        return self.code.partition("-")[0]

    @property
    def name(self) -> str:
        """Its name in English."""
        known = espeak_language(self.code) if self.is_basic else None
        return known.name if known else _names(self.code, list(self.folders))[0]

    @property
    def is_basic(self) -> bool:
        """Whether the language has no folder of its own, and relies on eSpeak NG alone."""
        return not self.folders

    def file(self, name: str) -> Path | None:
        """Find a file in the language's folders, looking in a variety's before its base's."""
        return _first_file(self.folders, name)


class LanguageEntry(NamedTuple):
    """An entry in a list of languages. A basic one relies on eSpeak NG alone."""

    code: str
    name: str
    is_basic: bool


def user_languages() -> Path:
    return platformdirs.user_data_path("entona", appauthor=False) / "languages"


def language_codes() -> list[str]:
    """Return the codes of the languages that have a folder."""
    return sorted(_folders(user_languages()))


def list_languages() -> list[LanguageEntry]:
    """List the languages that have a folder, and then those that only eSpeak NG knows."""
    folders = _folders(user_languages())
    own = [LanguageEntry(code, _names(code, folders[code])[0], False) for code in sorted(folders)]
    taken = {*folders, *(alias for code in folders for alias in _names(code, folders[code])[1])}
    basic = {
        LanguageEntry(_basic_code(code), language.name, True)
        for code, language in espeak_languages().items()
        if taken.isdisjoint(_code_prefixes(code))
    }
    return [*own, *sorted(basic, key=lambda each: (each.name, each.code))]


def languages_with_rules() -> list[LanguageEntry]:
    folders = _folders(user_languages())
    return [
        LanguageEntry(code, _names(code, folders[code])[0], False)
        for code in sorted(folders)
        if _first_file(folders[code], RULES)
    ]


def load_language(code: str) -> Language:
    """Load the nearest available language: `es-419` for es-MX, and `de` for de_AT."""
    user = user_languages()
    return _load(_resolve(code, user), user)


def _adapted(code: str, adaptation: Adaptation) -> Language:
    language, (dictionary, models) = load_language(code), adaptation
    if models and not _are_for(models, language, dictionary):
        models = None
    return _with_adaptation(language, dictionary, models) if dictionary or models else language


def _are_for(
    models: TrainedModels, language: Language, dictionary: AlignerDictionary | None
) -> bool:
    """Tell whether models were trained for the language's own phones, or for the dictionary's."""
    if not dictionary:
        return models.language == language.base
    trained = {phone.symbol for phone in models.phones[1:]}
    return not models.language and len(trained - set(dictionary.symbols)) <= len(trained) / 5


@lru_cache(8)
def _with_adaptation(
    language: Language, dictionary: AlignerDictionary | None, models: TrainedModels | None
) -> Language:
    phones = language.phones
    if dictionary:
        stand_ins = dict(models.stand_ins if models else ())
        phones = DictionaryPhones(dictionary.symbols, phones, stand_ins)
    return replace(language, phones=phones, dictionary=dictionary, models=models)


@cache
def _resolve(code: str, user: Path) -> str:
    plain = shorten(code).lower().replace("_", "-").partition(".")[0]
    if found := _own_code(plain, _folders(user)) or _basic_code(plain):
        return found
    raise EntonaError(
        "There is no language “{code}”; choose {language_codes}, or a basic one from `entona "
        "languages`.",
        code=shorten(code),
        language_codes=", ".join(language_codes()),
    )


@cache
def _load(code: str, user: Path) -> Language:
    known = _folders(user)
    folders = tuple(folder for each in _sources(code, known) for folder in known.get(each, ()))
    words = _first_file(folders, "function-words.txt")
    return Language(
        code,
        read_phones(_first_file(folders, PHONES) or LANGUAGES / PHONES),
        frozenset(read_text(words).lower().split() if words else ()),
        folders,
    )


def _folders(user: Path) -> dict[str, list[Path]]:
    """Return the folders of each language with rules or phones: the user's, then the bundled."""
    found: dict[str, list[Path]] = {}
    for folder in (*sorted(user.glob("[!.]*/")), *LANGUAGES.glob("*/")):
        found.setdefault(folder.name.lower(), []).append(folder)
    return {
        code: each
        for code, each in found.items()
        if _first_file(each, RULES) or _first_file(each, PHONES)
    }


def _own_code(code: str, folders: dict[str, list[Path]]) -> str | None:
    for wanted in _code_prefixes(code):
        if wanted in folders:
            return wanted
        for other in sorted(folders):
            if wanted in _names(other, folders[other])[1]:
                return other
    return None


def _sources(code: str, folders: dict[str, list[Path]]) -> list[str]:
    """Return a code and those that it inherits from: a new folder es-AR builds on `es-419`."""
    others = {other: each for other, each in folders.items() if other != code}
    nearest = _own_code(code, others) if "-" in code else None
    return [code, *(_code_prefixes(nearest) if nearest else ())]


def _basic_code(code: str) -> str:
    """Return eSpeak NG's shortest code for a language, `fr` for `fr-fr`; "" if it has none."""
    if language := espeak_language(code):
        return next(
            c for c in _code_prefixes(language.code)[::-1] if espeak_language(c) == language
        )
    return ""


def _code_prefixes(code: str) -> list[str]:
    """Return a code and its ever shorter prefixes: `es-419`, then `es`."""
    parts = code.split("-")
    return ["-".join(parts[:count]) for count in range(len(parts), 0, -1)]


def _names(code: str, folders: list[Path]) -> tuple[str, list[str]]:
    """Return a language's name, and the other codes that stand for it."""
    file = _first_file(folders, _NAMES)
    name, _, codes = (read_text(file) if file else "").strip().partition("\n")
    return shorten(name) or code, codes.lower().split()


def _first_file(folders: Sequence[Path], name: str) -> Path | None:
    return next((folder / name for folder in folders if (folder / name).is_file()), None)
