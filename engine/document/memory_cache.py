"""Caching a function's results in memory, up to a number of bytes."""

from collections.abc import Callable
from threading import Lock
from typing import Any, TypeVar, cast

from cachetools import LRUCache, cached

_MOST_RESULTS = 64  # however small, as each also keeps its arguments alive

Function = TypeVar("Function", bound=Callable[..., Any])


def cached_up_to(megabytes: int, size_of: Callable[[Any], int]) -> Callable[[Function], Function]:
    """Return a thread-safe decorator that drops the least recently used results first.

    `size_of` gives a result's bytes. One that is over the limit is kept alone, since it would
    otherwise be made again at each use.
    """
    limit = megabytes * 1_000_000
    least = limit // _MOST_RESULTS
    cache: LRUCache[Any, Any] = LRUCache(limit, lambda each: min(max(size_of(each), least), limit))
    return cast(Callable[[Function], Function], cached(cache, lock=Lock(), info=True))
