"""Pronunciations from eSpeak NG, through the C interface in its speak_lib.h."""

import ctypes
import re
import threading
from functools import cache

from engine.speech.errors import EntonaError

_SYNCHRONOUS, _DONT_EXIT, _UTF8 = 2, 0x8000, 1
_IPA_WITH_SPACES = 0x02 | ord(" ") << 8
_lock = threading.Lock()  # the library keeps its state in globals


@cache
def _library() -> ctypes.CDLL:
    import espeakng_loader

    library = ctypes.CDLL(espeakng_loader.get_library_path())
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    data = espeakng_loader.get_data_path().encode()
    if library.espeak_Initialize(_SYNCHRONOUS, 0, data, _DONT_EXIT) <= 0:
        raise EntonaError("eSpeak NG cannot read its data; reinstall Entona.")
    return library


@cache
def _select(voice: str) -> None:
    _select.cache_clear()
    if _library().espeak_SetVoiceByName(voice.encode()):
        raise EntonaError(f"eSpeak NG has no voice “{voice}”; reinstall Entona.")


def espeak_ipa(text: str, voice: str) -> str:
    """IPA with a space between phones."""
    with _lock:
        _select(voice)
        buffer = ctypes.create_string_buffer(text.encode())
        cursor = ctypes.c_void_p(ctypes.addressof(buffer))
        clauses = []
        while cursor.value:
            clause = _library().espeak_TextToPhonemes(ctypes.byref(cursor), _UTF8, _IPA_WITH_SPACES)
            clauses.append((clause or b"").decode("utf-8", "ignore"))
    return re.sub(r"\([a-z-]+\)", "", " ".join(clauses))  # its notes of a change of language
