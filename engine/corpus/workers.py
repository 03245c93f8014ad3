"""Running one job for each of many items: on all cores, or on a Dask cluster."""

import logging
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from engine.formats.worker_process import WorkerProcess, wait_for_any
from engine.speech.errors import EntonaError, shorten

Item = TypeVar("Item")
Result = TypeVar("Result")

FEW = 16  # starting workers takes longer than analysing fewer sentences
_BYTES_FOR_WORKERS = 1_500_000  # smaller recordings are also analysed faster without workers
_TIMEOUT = 3  # seconds for a scheduler to answer, and again for a worker to join it
_JOBS_PER_THREAD = 4  # jobs that are sent for each thread of a cluster
_IDLE_SECONDS = 300  # for which unused workers are kept
_ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")}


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


def fewest_for_workers(recordings: Sequence[Path]) -> int:
    """Return the `few` to pass to `run_each`: even two recordings are worth workers if long."""
    size = sum(audio.stat().st_size for audio in recordings[:FEW] if audio.is_file())
    return 2 if size >= _BYTES_FOR_WORKERS else FEW


class _IdleWorkers:
    """Keeps workers for a while after a run, so that the next need not load its models again."""

    def __init__(self) -> None:
        self._workers: list[WorkerProcess] = []
        self._expiry: threading.Timer | None = None

    def take(self) -> WorkerProcess:
        try:
            return self._workers.pop()
        except IndexError:
            return WorkerProcess(_ONE_THREAD)

    def keep(self, workers: Iterable[WorkerProcess]) -> None:
        if self._expiry:
            self._expiry.cancel()
        self._workers += workers
        expiry = self._expiry = threading.Timer(_IDLE_SECONDS, self._workers.clear)
        expiry.daemon = True
        expiry.start()  # a worker ends when nothing refers to it


_idle_workers = _IdleWorkers()


def _on_cores(function: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    from joblib import cpu_count  # unlike os.cpu_count, it knows a container's limits

    if (count := min(cpu_count(), len(items))) < 2:
        yield from map(function, items)
        return
    free = [_idle_workers.take() for _ in range(count)]
    busy: dict[Future[Result], WorkerProcess] = {}
    waiting, sent = deque(items), deque[Future[Result]]()
    try:
        while waiting or sent:
            while waiting and free:
                sent.append(free[-1].submit(function, waiting.popleft()))
                busy[sent[-1]] = free.pop()
            if sent[0] in busy:
                free += map(busy.pop, wait_for_any(busy))
            else:
                yield sent.popleft().result()
    finally:
        for worker in busy.values():
            worker.close()
        _idle_workers.keep(free)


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
