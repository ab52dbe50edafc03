"""What the strong rules ask of a message, less all that concerns the order of its words.

Each slot of a phrase is a fact, and so is each part of a pattern. A word has the facts of the slots that it fills.
"""

from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations

from mstd.memo import Memo
from mstd.rules.engine import Engine
from mstd.rules.model import Rule
from mstd.rules.phrases import Phrase
from mstd.screening.inference import Clause, Fact, Facts, Inference, union

EVIDENCE: Facts = 1  # some strong rule has all that it asks for


class Conditions:
    def __init__(self, engine: Engine) -> None:
        self._of_key: dict[str, set[Fact]] = defaultdict(set)
        self._clauses: list[Clause] = []
        for rule in engine.rules.rules:
            if rule.strength != "context":
                self._add_rule(rule)
        self._add_classes(list(engine.reader.class_phrases))
        inference = Inference(self._clauses, [EVIDENCE])
        self.conclude = inference.conclude
        self._bits = {key: inference.bits(facts) for key, facts in self._of_key.items()}
        self._named, self._of_named = frozenset(self._bits), Memo(self._facts, 3_000)

    def facts(self, keys: frozenset[str]) -> Facts:
        """Of a word with these keys. Words that differ only in keys that no rule names share one integer."""
        return self._of_named[keys & self._named]

    def _facts(self, named: frozenset[str]) -> Facts:
        return union(map(self._bits.__getitem__, named))

    def _add_rule(self, rule: Rule) -> None:
        if not rule.has_parts:
            self._add_phrases(rule.phrases, [EVIDENCE])
            return
        first = (rule, "first part")
        self._add_phrases(rule.phrases, [first])
        for part in (*rule.other_parts, *rule.themes):
            self._add_phrases((phrase for phrase, _ in part), [part])
        for themes in combinations(rule.themes, rule.at_least):
            self._clauses.append(Clause([first, *rule.other_parts, *themes], [EVIDENCE]))

    def _add_phrases(self, phrases: Iterable[Phrase], gives: list[Fact]) -> None:
        for phrase in phrases:
            if len(phrase.slots) > 1:
                self._clauses.append(Clause(self._needs(phrase), gives))
            else:
                for key in phrase.slots[0].keys:
                    self._of_key[key].update(gives)

    def _add_classes(self, members: list[tuple[Phrase, frozenset[str]]]) -> None:
        """The members of several words, of the classes that a rule asks for, or that such a member does."""
        wanted: list[tuple[list[Fact], frozenset[str]]] = []
        while found := [member for member in members if not member[1].isdisjoint(self._of_key)]:
            members = [member for member in members if member[1].isdisjoint(self._of_key)]
            wanted += [(self._needs(phrase), classes) for phrase, classes in found]
        for needs, classes in wanted:
            self._clauses.append(Clause(needs, [fact for name in classes for fact in self._of_key.get(name, ())]))

    def _needs(self, phrase: Phrase) -> list[Fact]:
        for slot in phrase.slots:
            for key in slot.keys:
                self._of_key[key].add(slot.keys)
        return [slot.keys for slot in phrase.slots]
