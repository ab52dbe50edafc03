"""The facts of one English word or sign."""

from collections import defaultdict

from mstd.memo import Memo
from mstd.rules.engine import Engine
from mstd.rules.phrases import BREAK
from mstd.screening.conditions import Conditions
from mstd.screening.inference import Facts, union


class EnglishFacts:
    """Asks the rules' own reader for each word's roots, so it knows whatever that does."""

    def __init__(self, engine: Engine, conditions: Conditions) -> None:
        self._reader, self._conditions = engine.reader, conditions
        self._pairs: dict[str, list[str]] = defaultdict(list)  # contractions of two words, by the first
        for contraction in engine.rules.contractions:
            if " " in contraction:
                self._pairs[contraction.partition(" ")[0]].append(contraction)
        self.of_word = Memo(self._of_word).__getitem__
        self.of_senses = Memo(self._of_senses, 2_000).__getitem__
        self.of_key = Memo(self._of_key, 2_000).__getitem__
        self.pause, self.name = self.of_key(BREAK), self.of_key("<name>")

    def of_symbol(self, text: str, kind: str) -> Facts:
        if kind == "number":
            return self.of_key("<number>") | self.of_key(text)
        return self.name if kind == "link" else self.of_key(text[0])

    def _of_word(self, word: str) -> Facts:
        roots = [self._reader.roots.of(word), *self._reader.expand(word)]
        for pair in self._pairs.get(word, ()):
            roots += self._reader.expand(pair)
        return self._conditions.facts(roots[0].keys.union(*[root.keys for root in roots]))

    def _of_senses(self, senses: tuple[str, ...]) -> Facts:
        return union(map(self.of_word, " ".join(senses).lower().split()))

    def _of_key(self, key: str) -> Facts:
        return self._conditions.facts(self._reader.roots.with_classes([key]))
