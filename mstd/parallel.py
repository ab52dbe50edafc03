"""Spreads work over processes, lazily and in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

BATCH = 256
_function: Callable[[Any], Any]


def ordered_map(function: Callable[[Item], Result], items: Iterable[Item], workers: int = 1) -> Iterator[Result]:
    """Like `map`, also in where an error surfaces. Each process gets the function once, and few batches wait."""
    if not isinstance(workers, int) or workers < 1:
        raise ValueError(f"workers must be a whole number from 1 up, not {workers!r}")
    return map(function, items) if workers == 1 else _in_processes(function, iter(items), workers)


def _in_processes(function: Callable[[Item], Result], items: Iterator[Item], workers: int) -> Iterator[Result]:
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(function,))
    batches = iter(lambda: list(islice(items, BATCH)), [])
    try:
        waiting = deque(pool.submit(_run_batch, batch) for batch in islice(batches, 3 * workers))
        while waiting:
            results, error = waiting.popleft().result()
            yield from results
            if error:
                raise error
            waiting.extend(pool.submit(_run_batch, batch) for batch in islice(batches, 1))
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(function: Callable[[Any], Any]) -> None:
    import signal

    global _function
    _function = function
    # Ctrl-C reaches every process in the group; the parent alone answers it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _run_batch(batch: list[Any]) -> tuple[list[Any], Exception | None]:
    results = []
    try:
        for item in batch:
            results.append(_function(item))
    except Exception as error:
        return results, error
    return results, None
