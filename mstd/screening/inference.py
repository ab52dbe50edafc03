"""Forward chaining, with a set of facts as the bits of one integer and every clause tested in one addition."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

Fact = Hashable
Facts = int


class Clause(NamedTuple):
    needs: Sequence[Fact]
    gives: Sequence[Fact]


def union(facts: Iterable[Facts]) -> Facts:
    """Hands a lone set back as it is: each takes most of a kilobyte, and `0 | facts` would copy it."""
    sets = filter(None, facts)
    return reduce(or_, sets, next(sets, 0))


class Inference:
    """A clause is a row of bits, one for each need, under a spare one; a fact sets its bit in every row that needs it.

    Adding 1 to a row carries into the spare bit just where the row is full.
    """

    def __init__(self, clauses: Sequence[Clause], flags: Sequence[Fact]) -> None:
        """`flags` are the facts that are read at the end. They have the lowest bits, in order."""
        self._bits: dict[Fact, Facts] = defaultdict(int, {flag: 1 << at for at, flag in enumerate(flags)})
        self._ones = self._spares = 0
        at, gives_at = len(flags), {}
        for needs, gives in clauses:
            self._ones |= 1 << at
            for need in needs:
                self._bits[need] |= 1 << at
                at += 1
            self._spares |= 1 << at
            at += 1
            gives_at[at] = gives
        self._gives = {at: self.bits(gives) for at, gives in gives_at.items()}

    def bits(self, facts: Iterable[Fact]) -> Facts:
        return union(self._bits.get(fact, 0) for fact in facts)

    def conclude(self, facts: Facts) -> Facts:
        """The facts, with all that follows from them."""
        done = 0
        while new := (facts + self._ones) & self._spares ^ done:
            done |= new
            while new:
                at = new.bit_length()
                facts |= self._gives[at]
                new ^= 1 << at - 1
        return facts
