"""Runs the rules over the English of a message."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from mstd.rules.evidence import Clue, EvidenceFinder
from mstd.rules.model import WEAKER, WEIGHTS, RuleSet
from mstd.rules.scoring import SafeSenseFinder, SafeWord, Tally, distinct, tally
from mstd.rules.sentence import Sentence, SentenceReader
from mstd.translation.words import Word

FEWEST_PIECES = 3


class Findings(NamedTuple):
    tallies: list[Tally]
    cleared: list[Clue]


class Engine:
    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self.reader = SentenceReader(rules)
        self.evidence = EvidenceFinder(rules, self.reader)
        self._safe = SafeSenseFinder(rules)

    def find(self, english: Iterable[Sequence[Word]]) -> Findings:
        """A tally for each sentence and domain with strong evidence, over that sentence and its two neighbours."""
        sentences = self._read(english)

        def around(number: int) -> range:
            return range(max(0, number - 1), min(len(sentences), number + 2))

        def nearby(number: int) -> list[Sentence]:
            return sentences[max(0, number - 1) : number + 2]

        @cache
        def support(number: int) -> tuple[list[Clue], list[SafeWord]]:
            standing = [clue for clue in leads[number] if not clue.cleared]
            context = self.evidence.find_context(sentences[number], nearby(number))
            return standing + context, self._safe.find(sentences[number], nearby(number))

        leads = [self.evidence.find_leads(sentence, nearby(number)) for number, sentence in enumerate(sentences)]
        tallies = []
        for number, clues in enumerate(leads):
            for domain in dict.fromkeys(c.rule.domain for c in clues if not c.cleared and c.strength != "context"):
                evidence = (clue for each in around(number) for clue in support(each)[0] if clue.rule.domain == domain)
                tallies.append(tally(domain, evidence, (word for each in around(number) for word in support(each)[1])))
        return Findings(tallies, [clue for clues in leads for clue in clues if clue.cleared])

    def find_across(self, english: Iterable[Sequence[Word]]) -> Findings:
        """One tally a domain over a short conversation, in which context alone can add up to a plan."""
        sentences = self._read(english)
        clues = [clue for sentence in sentences for clue in self._all_clues(sentence, sentences)]
        safe_words = [word for sentence in sentences for word in self._safe.find(sentence, sentences)]
        for clue in clues:
            if any(sentence is not clue.places[0][0] for sentence, _ in clue.places):
                clue.lower(WEAKER[clue.strength], "its parts stand apart")
        domains = dict.fromkeys(clue.rule.domain for clue in clues)
        tallies = (tally(d, (clue for clue in clues if clue.rule.domain == d), safe_words) for d in domains)
        return Findings([each for each in tallies if _suggests_plan(each)], [])

    def features(self, english: Iterable[Sequence[Word]]) -> list[Clue]:
        """All evidence of any strength that no idiom, denial or wrong target clears; each word of a sentence once."""
        return [clue for sentence in self._read(english) for clue in distinct(self._all_clues(sentence, [sentence]))]

    def _all_clues(self, sentence: Sentence, nearby: Sequence[Sentence]) -> list[Clue]:
        leads = [clue for clue in self.evidence.find_leads(sentence, nearby) if not clue.cleared]
        return leads + self.evidence.find_context(sentence, nearby)

    def _read(self, english: Iterable[Sequence[Word]]) -> list[Sentence]:
        return [sentence for words in english if (sentence := self.reader.read(words)).words]


def _suggests_plan(tally: Tally) -> bool:
    """Talk of banks and cash can go on all day. A plan has several pieces, and one of them is sinister."""
    best, pieces = tally.clues[0], sum(len(clue.places) for clue in tally.clues if clue.weight >= WEIGHTS["context"])
    return best.strength == "decisive" or (best.weight > WEIGHTS["context"] and pieces >= FEWEST_PIECES)
