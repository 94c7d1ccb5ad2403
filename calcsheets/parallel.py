"""Long work, spread over the cores, with its progress on a terminal."""

import os
import signal
import sys
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

T = TypeVar("T")

_task: Callable[[int], Any] | None = None
"""What the workers do. They are forked, so it reaches them without being pickled."""


def _start(task: Callable[[int], Any]) -> None:
    global _task
    _task = task
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda _signal, _frame: sys.exit())  # Unwinds, so that engines are stopped.


def _do(index: int) -> Any:
    assert _task is not None
    return _task(index)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def each(task: Callable[[int], T], count: int, label: str, worthwhile: int) -> list[T]:
    """`task(index)` for every index, in order. Fewer than `worthwhile` are done quietly, in this process."""
    if count < worthwhile or _task is not None:
        return [task(index) for index in range(count)]
    workers = min(cores(), count)
    if workers == 1 or not hasattr(os, "fork"):
        return shown(map(task, range(count)), count, label)
    import multiprocessing

    with multiprocessing.get_context("fork").Pool(workers, _start, (task,)) as pool:
        return shown(pool.imap(_do, range(count), max(1, count // (workers * 16))), count, label)


def shown(results: Iterable[T], count: int, label: str) -> list[T]:
    if not sys.stderr.isatty():
        return list(results)
    from tqdm import tqdm

    tqdm.monitor_interval = 0  # No thread, so that a later fork is safe.
    return list(tqdm(results, label, count, leave=False, delay=0.3, unit=""))
