"""Pronunciations from eSpeak NG, through the C interface in its speak_lib.h."""

import ctypes
import re
import threading
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import count, takewhile
from pathlib import Path
from typing import NamedTuple

from engine.speech.errors import EntonaError

_SYNCHRONOUS, _DONT_EXIT, _UTF8 = 2, 0x8000, 1
_IPA_WITH_SPACES = 0x02 | ord(" ") << 8
_lock = threading.Lock()  # the library keeps its state in globals


class EspeakLanguage(NamedTuple):
    """A language that eSpeak NG speaks, with the identifier of its voice."""

    code: str
    name: str
    voice: str


class _Voice(ctypes.Structure):
    """The first fields of espeak_VOICE."""

    _fields_ = (
        ("name", ctypes.c_char_p),
        ("languages", ctypes.POINTER(ctypes.c_ubyte)),
        ("identifier", ctypes.c_char_p),
    )


@cache
def _library() -> ctypes.CDLL:
    import espeakng_loader

    library = ctypes.CDLL(espeakng_loader.get_library_path())
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    library.espeak_ListVoices.restype = ctypes.POINTER(ctypes.POINTER(_Voice))
    data = espeakng_loader.get_data_path().encode()
    if library.espeak_Initialize(_SYNCHRONOUS, 0, data, _DONT_EXIT) <= 0:
        raise EntonaError("eSpeak NG cannot read its data; reinstall Entona.")
    return library


@cache
def _select(voice: str) -> None:
    _select.cache_clear()
    if _library().espeak_SetVoiceByName(voice.encode()):
        raise EntonaError("eSpeak NG has no voice “{voice}”; reinstall Entona.", voice=voice)


@cache
def espeak_languages() -> dict[str, EspeakLanguage]:
    """Return eSpeak NG's languages by each of their codes: `fr` and `fr-fr` are one language."""
    offers = []
    with _lock:
        listed = _library().espeak_ListVoices(None)
        for voice in (each.contents for each in takewhile(bool, (listed[i] for i in count()))):
            codes = list(_codes(voice))
            name, file = voice.name.decode().strip(), voice.identifier.decode()
            language = EspeakLanguage(codes[0][1], name, file)
            if not _has_dictionary(language):
                continue
            offers += [(n > 0, rank, file, code, language) for n, (rank, code) in enumerate(codes)]
    return {code: language for *_, code, language in sorted(offers, reverse=True)}


def espeak_language(code: str) -> EspeakLanguage | None:
    """Return eSpeak NG's nearest language to a code, such as German for `de-at`."""
    known = espeak_languages()
    while code and code not in known:
        code = code.rpartition("-")[0]
    return known.get(code)


def _has_dictionary(language: EspeakLanguage) -> bool:
    """Tell whether a voice has its dictionary. A few come without one, and say nothing."""
    import espeakng_loader

    data = Path(espeakng_loader.get_data_path())
    named = re.search(rb"^dictionary\s+(\w+)", (data / "lang" / language.voice).read_bytes(), re.M)
    name = named[1].decode() if named else language.code.partition("-")[0]
    return (data / f"{name}_dict").is_file()


def _codes(voice: _Voice) -> Iterator[tuple[int, str]]:
    """Yield a voice's (rank, code) pairs, each stored as a byte and a C string, up to rank 0."""
    data = (voice.languages[index] for index in count())
    while rank := next(data):
        yield rank, bytes(takewhile(bool, data)).decode().lower()


@lru_cache(1024)
def espeak_ipa(text: str, voice: str) -> str:
    """Return IPA with spaces between phones, or "" if the voice cannot read the text's script."""
    with _lock:
        _select(voice)
        buffer = ctypes.create_string_buffer(text.encode())
        cursor = ctypes.c_void_p(ctypes.addressof(buffer))
        clauses = []
        while cursor.value:
            clause = _library().espeak_TextToPhonemes(ctypes.byref(cursor), _UTF8, _IPA_WITH_SPACES)
            clauses.append((clause or b"").decode("utf-8", "ignore"))
    ipa = " ".join(clauses)
    # It reads a character that it does not know, such as a kanji, as “Chinese letter” in English.
    if "(en)" in ipa and not re.search("[A-Za-z]", text):
        return ""
    return re.sub(r"\([A-Za-z0-9-]+\)", "", ipa)  # its notes of a change of language
