"""Running one job for each of many items: on all cores, or on a Dask cluster."""

import logging
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from engine.speech.errors import EntonaError, shorten

Item = TypeVar("Item")
Result = TypeVar("Result")

FEW = 16  # starting workers takes longer than analysing fewer sentences
_BYTES_FOR_WORKERS = 1_500_000  # smaller recordings are also analysed faster without workers
_TIMEOUT = 3  # seconds for a scheduler to answer, and again for a worker to join it
_JOBS_PER_THREAD = 4  # jobs that are sent for each thread of a cluster


def run_each(
    function: Callable[[Item], Result],
    items: Iterable[Item],
    scheduler: str = "",
    *,
    few: int = FEW,
) -> Iterator[Result]:
    """Yield `function(item)` in order, using workers for at least `few` items or a `scheduler`.

    `function` must be module-level, or a `partial` of such. Dropping the iterator stops the work.
    """
    jobs = list(items)
    if scheduler:
        return _on_cluster(function, jobs, scheduler)
    return _on_cores(function, jobs) if len(jobs) >= few else map(function, jobs)


def few_for(recordings: Sequence[Path]) -> int:
    """Return the `few` to pass to `run_each`: even two recordings are worth workers if long."""
    size = sum(audio.stat().st_size for audio in recordings[:FEW] if audio.is_file())
    return 2 if size >= _BYTES_FOR_WORKERS else FEW


def _on_cores(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    from joblib import Parallel, delayed

    # It warns of the jobs that were left when the user cancels.
    warnings.filterwarnings("ignore", r".*adjusting the input task iterator", UserWarning)
    yield from Parallel(-1, return_as="generator")(map(delayed(function), items))


def _on_cluster(
    function: Callable[[Item], Result], items: Sequence[Item], address: str
) -> Iterator[Result]:
    with _connect(address) as client, _explained(address):
        ahead, sent = _JOBS_PER_THREAD * sum(client.nthreads().values()), deque[Any]()
        for item in items:
            sent.append(client.submit(_call, lambda item=item: function(item), pure=False))
            if len(sent) > ahead:
                yield sent.popleft().result()
        while sent:
            yield sent.popleft().result()


def _call(job: Callable[[], Result]) -> Result:
    """Run a job. It is wrapped in a function because Dask would unpack tuple and list arguments."""
    return job()


def _connect(address: str) -> Any:
    import asyncio

    try:
        from distributed import Client
    except ImportError as error:
        raise EntonaError(
            "--scheduler needs Dask; install Entona with its extra, as entona[cluster]."
        ) from error
    for name in ("distributed", "distributed.client"):  # they log tracebacks of what we report
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        asyncio.run(asyncio.wait_for(_ping(address), _TIMEOUT))
        client = Client(address, timeout=_TIMEOUT, set_as_default=False)
    except Exception as error:  # what else may listen there can fail in any way
        raise EntonaError(
            "No Dask scheduler answers at {address}; start one with `dask scheduler`, and give "
            "the address that it prints.",
            address=shorten(address, 80),
        ) from error
    try:
        client.wait_for_workers(1, _TIMEOUT)
    except TimeoutError as error:
        client.close()
        raise EntonaError(
            "The Dask scheduler at {address} has no workers; start some with `dask worker`.",
            address=address,
        ) from error
    return client


async def _ping(address: str) -> None:
    """Check that a scheduler answers, as a client would wait for ever on an open, silent port."""
    from distributed import rpc

    async with rpc(address, timeout=_TIMEOUT) as scheduler:
        await scheduler.identity()


@contextmanager
def _explained(address: str) -> Iterator[None]:
    try:
        yield
    except EntonaError:
        raise
    except Exception as error:
        raise EntonaError(
            "A job failed on the cluster at {address} ({error}); see that it still runs, and that "
            "its workers have this version of Entona.",
            address=address,
            error=shorten(repr(error), 120),
        ) from error
