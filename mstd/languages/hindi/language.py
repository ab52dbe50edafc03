"""Wires the Hindi analysers and the steps of the parser."""

import threading
from collections.abc import Iterable, Sequence

from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.hindi.afterthoughts import restore_afterthoughts, restore_why
from mstd.languages.hindi.classes import DO, head
from mstd.languages.hindi.clauses import settle_clauses
from mstd.languages.hindi.context import choose_readings, does_it
from mstd.languages.hindi.devanagari import Devanagari
from mstd.languages.hindi.postpositions import fold_postpositions
from mstd.languages.hindi.romanised import Romanised
from mstd.languages.hindi.stems import Stems
from mstd.languages.hindi.tables import labelled, table
from mstd.languages.hindi.verbs import fold_verbs
from mstd.languages.lexicon import Entry

_LOAN_PLURALS: list[str] = table("endings")["loan_plurals"]
_PLURAL = labelled("plural")
_DID = labelled("past singular f")


class Hindi:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._stems = Stems(entries)
        self._devanagari = Devanagari(self._stems)
        self._romanised: Romanised | None = None
        self._lock = threading.Lock()

    def analyse(self, word: str) -> Sequence[Reading]:
        return self._devanagari.analyse(word)

    def analyse_romanised(self, word: str) -> Sequence[Reading]:
        if self._romanised is None:
            with self._lock:
                if self._romanised is None:
                    self._romanised = Romanised(self._stems, self.analyse)
        return self._romanised.analyse(word)

    def endings(self, word: str) -> Sequence[tuple[str, Grammar]]:
        plurals = (ending for ending in _LOAN_PLURALS if word.endswith(ending) and len(word) > len(ending) + 2)
        return [(word.removesuffix(ending), _PLURAL) for ending in plurals]

    def parse(self, units: list[Unit]) -> list[Unit]:
        units = _without_hyphens(units)
        self._restore_genitives(units)
        restore_why(units)
        choose_readings(units)
        units = fold_verbs(units, self._stems.compounds)
        units = fold_postpositions(units, self._stems.pronouns)
        units = restore_afterthoughts(units)
        settle_clauses(units, self._stems.pronouns)
        return units

    def _restore_genitives(self, units: list[Unit]) -> None:
        """हत्या की was matched as "murdered", but in हत्या की धमकी it is "of murder"."""
        for index, unit in enumerate(units):
            lemma = unit.entry.lemma
            if unit.grammar == _DID and " " in lemma and head(unit.entry) == DO and not does_it(units, index):
                found = self.analyse(lemma.rpartition(" ")[0])
                noun = next((entry for entry, _ in found if entry.pos in ("noun", "adj")), None)
                grammar = labelled("genitive") if noun else labelled("infinitive")._replace(preposition="of")
                unit.readings = [Reading(noun or unit.entry, grammar)]
                unit.choose(unit.readings[0])


def _without_hyphens(units: list[Unit]) -> list[Unit]:
    """A hyphen between two words only pairs them: दो-चार."""
    inner = zip(units, units[1:], units[2:], strict=False)
    joining = {
        id(unit)
        for before, unit, after in inner
        if unit.token.word == "-"
        and (before.end, after.start) == (unit.start, unit.end)
        and before.token.kind == after.token.kind == "word"
    }
    return [unit for unit in units if id(unit) not in joining] if joining else units
