"""Damaging a file at random, and judging how its reader takes that."""

import json
import random
import re
import signal
import sys
import traceback
import warnings
from collections.abc import Callable
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from engine.speech.errors import LONGEST_MESSAGE, EntonaError

MEMORY = 2 << 30  # bytes that one input may add
FLOOD = 100_000  # repeats, at which work that grows with their square takes many seconds
NUMBERS = [0, -1, 1, 2, 0.5, 1e-9, 1e-320, 255, 10**4, 10**9, -(10**9), 2**63, 1e308, -1e308]
VALUES = [*NUMBERS, None, True, "", "x", "nan", "inf", "a\nb", "\0", "\ud800", "..", "é" * 5000]
VALUES += [[], {}, [[]], [None], [0, 0], [[0, 0]], {"x": 1}]
NUMERALS = [*map(str, NUMBERS), "nan", "inf", "1e999", "9" * 400, "9" * 5000, "", "²", "٣", "1,5"]
SIGNS = [*"\"'\\/<>()[]{}|*+?!#=;,.:-_&%$^@ \t\n\r\0\x0c\x85\u2028\ufeff\u0301²ßİ😀a1", "\n\n"]
SIGNS += ["-->", "&#0;", "<a>", "<!--", "///", '""', "../", "{9999999999}", "\\9", "(?", " \n"]
_NUMBER = re.compile(rb"-?\d+(?:\.\d+)?")
_PIECE = re.compile(rb"\w+|\W")


class Target(NamedTuple):
    """`use` reads the file at `path`, which is sound at first, and works with what it holds."""

    path: Path
    use: Callable[[], object]
    flood: int = FLOOD


class Failure(NamedTuple):
    fault: str
    data: bytes


class TooSlowError(BaseException):
    """Not an `Exception`, so that no reader can take it for a fault in the file."""


def failures(target, seed, runs, seconds):
    """Each damaged copy that gave neither a result nor our own error in `seconds` of CPU time."""
    sound, chance = target.path.read_bytes(), random.Random(seed)
    target.use()  # the seed must be readable, and imports and compilation are not timed
    try:
        for _ in range(runs):
            target.path.write_bytes(data := damaged(sound, chance, target.flood))
            if fault := fault_of(target.use, seconds):
                yield Failure(fault, data)
    finally:
        target.path.write_bytes(sound)


def fault_of(use, seconds):
    try:
        with warnings.catch_warnings(), capped(seconds):
            warnings.simplefilter("error", RuntimeWarning)  # numpy's, on reaching NaN or infinity
            use()
    except EntonaError as error:
        if "\n" in str(error) or len(str(error)) > LONGEST_MESSAGE:
            return f"a message is not one short line: {str(error)[:200]!r}"
    except (Exception, TooSlowError) as error:
        frames = traceback.extract_tb(error.__traceback__)
        ours = [each for each in frames if "engine" in Path(each.filename).parts] or frames
        places = " < ".join(f"{Path(each.filename).name}:{each.lineno}" for each in ours[:-4:-1])
        return f"{type(error).__name__} at {places}: {str(error)[:100]!r}"
    return ""


@contextmanager
def capped(seconds):
    """CPU time, so that a busy machine changes nothing. Only Linux has both caps."""
    if sys.platform != "linux":
        yield
        return
    import resource

    def stop(*_):
        raise TooSlowError

    limits = resource.getrlimit(resource.RLIMIT_AS)
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    if limits[0] == resource.RLIM_INFINITY:
        resource.setrlimit(resource.RLIMIT_AS, (used + MEMORY, limits[1]))
    handler = signal.signal(signal.SIGVTALRM, stop)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, handler)
        resource.setrlimit(resource.RLIMIT_AS, limits)


def damaged(data, chance, flood):
    """Most damage to JSON leaves it JSON, or little would get past the parser."""
    if data.startswith(b'{\n "format"') and chance.random() < 0.9:
        return json.dumps(_with_odd_value(json.loads(data), chance)).encode()
    for _ in range(chance.choice([1, 1, 1, 2, 4])):
        data = chance.choice(_HARMS)(data, chance) or b" "
    return _flooded(data, chance, flood) if chance.random() < 0.06 else data


def _with_odd_value(root, chance):
    parent, key = root, chance.choice(list(root)[2:])
    while isinstance(node := parent[key], dict | list) and node and chance.random() < 0.9:
        parent, key = (
            node,
            chance.choice(list(node if isinstance(node, dict) else range(len(node)))),
        )
    if (kind := chance.random()) < 0.1:
        del parent[key]
    elif kind < 0.3 and isinstance(node, list):
        parent[key] = chance.choice([node[::-1], node * 2, node[:1], node[1:]])
    else:
        is_number = isinstance(node, int | float) and kind < 0.7
        parent[key] = chance.choice(NUMBERS if is_number else VALUES)
    return root


def _some(pattern, data, chance):
    return chance.choice([found.span() for found in pattern.finditer(data)] or [(0, 0)])


def _cut_short(data, chance):
    return data[: chance.randrange(len(data))]


def _with_odd_byte(data, chance):
    place = chance.randrange(len(data))
    return data[:place] + bytes([chance.choice([0, 127, 255, data[place] ^ 1])]) + data[place + 1 :]


def _with_odd_number(data, chance):
    start, end = _some(_NUMBER, data, chance)
    return data[:start] + chance.choice(NUMERALS).encode() + data[end:]


def _with_sign(data, chance):
    start, end = _some(_PIECE, data, chance)
    return data[:start] + chance.choice(SIGNS).encode() + data[chance.choice([start, end]) :]


def _with_other_piece(data, chance):
    start, end = _some(_PIECE, data, chance)
    return (
        data[:start] + chance.choice([b"", data[slice(*_some(_PIECE, data, chance))]]) + data[end:]
    )


def _with_moved_line(data, chance):
    lines = data.split(b"\n")
    line = lines.pop(chance.randrange(len(lines)))
    for _ in range(chance.randrange(3)):
        lines.insert(chance.randint(0, len(lines)), line)
    return b"\n".join(lines)


def _flooded(data, chance, flood):
    start, end = _some(_PIECE, data, chance)
    piece = chance.choice([data[start : end + 1][:3], chance.choice(SIGNS).encode()[:3], b" "])
    return data[:start] + piece * flood + data[start:]


_HARMS = [_cut_short, _with_odd_byte, _with_moved_line]
_HARMS += 2 * [_with_odd_number, _with_sign, _with_other_piece]
