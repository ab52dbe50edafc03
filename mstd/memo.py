"""A bounded cache for work that is done once per distinct word."""

from collections.abc import Callable, Sized
from typing import TypeVar

Key = TypeVar("Key", bound=Sized)
Value = TypeVar("Value")

LONGEST_KEPT = 48


class Memo(dict[Key, Value]):
    """`memo[word]` is `compute(word)`, at the price of one dictionary look-up when it was seen before.

    It empties itself when full, which costs less than tracking use, and keeps no long strings, so its
    memory is bounded and it never holds a whole message. Threads may share it: a race only repeats work.
    """

    __slots__ = ("_compute", "_size")

    def __init__(self, compute: Callable[[Key], Value], size: int = 8_000) -> None:
        self._compute, self._size = compute, size

    def __missing__(self, word: Key) -> Value:
        value = self._compute(word)
        if len(word) <= LONGEST_KEPT:
            if len(self) >= self._size:
                self.clear()
            self[word] = value
        return value
