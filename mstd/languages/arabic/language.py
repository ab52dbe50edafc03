"""Joins the analyser and the parser into a `Language`."""

from collections.abc import Iterable, Sequence

from mstd.languages.arabic.choice import choose_readings
from mstd.languages.arabic.clauses import order_clauses
from mstd.languages.arabic.derivation import verbal_nouns
from mstd.languages.arabic.morphology import Morphology
from mstd.languages.arabic.noun_phrases import chunk
from mstd.languages.arabic.participles import conjugate_participles
from mstd.languages.arabic.phrases import as_written
from mstd.languages.arabic.referents import resolve_pronouns
from mstd.languages.arabic.senses import PrepositionalVerbs, choose_senses
from mstd.languages.arabic.talk import as_talk
from mstd.languages.arabic.verb_groups import fold_verb_groups
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry


class Arabic:
    def __init__(self, entries: Iterable[Entry]) -> None:
        entries = list(entries)
        self._morphology = Morphology(entries)
        self._prepositional_verbs = PrepositionalVerbs(entries)
        self._verbs_by_action: dict[str, Entry] = {}
        for entry in entries:
            if entry.pos == "verb" and entry.senses[0] not in word_lists().intransitive:
                past, space, rest = entry.lemma.partition(" ")
                for action in verbal_nouns(past):
                    self._verbs_by_action.setdefault(action + space + rest, entry)

    def analyse(self, word: str) -> Sequence[Reading]:
        return self._morphology.analyse(word)

    def analyse_romanised(self, word: str) -> Sequence[Reading]:
        return ()

    def endings(self, word: str) -> list[tuple[str, Grammar]]:
        """Many names begin with ب, ل or و, so only proclitics that end in the article come off an unknown word."""
        return [split for split in self._morphology.split_proclitics(word) if split[1].definite]

    def parse(self, units: list[Unit]) -> list[Unit]:
        """Also puts the units in English order."""
        talk = as_talk(units)
        choose_readings(units, talk)
        if talk:
            conjugate_participles(units)
        self._prepositional_verbs.join(units)
        phrases = order_clauses(fold_verb_groups(chunk(units), self._verbs_by_action), talk)
        ordered = [unit for phrase in phrases for unit in as_written(phrase)]
        choose_senses(ordered, bool(talk))
        resolve_pronouns(ordered)
        return ordered
