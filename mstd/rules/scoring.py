"""Adds evidence up, within a sentence and its neighbours, against the safe senses that stand there."""

from collections.abc import Iterable, Sequence
from math import prod
from typing import NamedTuple

from mstd.rules.evidence import Clue
from mstd.rules.model import WEIGHTS, RuleSet, SafeSense
from mstd.rules.phrases import PhraseIndex, Positions
from mstd.rules.sentence import Sentence

# One safe word takes a decisive one under the default threshold; more evidence can outweigh it.
SAFE_FACTOR = 0.6
MOST_SAFE_WORDS = 2
MOST_CONTEXT = 4


class SafeWord(NamedTuple):
    sense: SafeSense
    sentence: Sentence
    positions: Positions

    @property
    def english(self) -> str:
        return self.sentence.english(self.positions[0], self.positions[-1])


class Tally(NamedTuple):
    """One domain's evidence around one sentence."""

    domain: str
    score: float
    clues: list[Clue]  # the strongest first
    against: list[SafeWord]


class SafeSenseFinder:
    def __init__(self, rules: RuleSet) -> None:
        self._index = PhraseIndex((phrase, sense) for sense in rules.safe_senses for phrase in sense.phrases)

    def find(self, sentence: Sentence, nearby: Sequence[Sentence]) -> list[SafeWord]:
        found = [SafeWord(sense, sentence, at) for _, sense, at in self._index.search(sentence, wide=False)]
        ruled_out = {
            sense
            for sense in {word.sense for word in found}
            if any(next(sense.unless.search(each, wide=False), None) for each in nearby)
        }
        return [word for word in found if word.sense not in ruled_out]


def tally(domain: str, clues: Iterable[Clue], safe_words: Iterable[SafeWord]) -> Tally:
    counted = distinct(clues)
    leads = [clue for clue in counted if clue.strength != "context"]
    counted = leads + [clue for clue in counted if clue.strength == "context"][: MOST_CONTEXT if leads else None]
    evidence = {(id(sentence), at) for clue in leads for sentence, positions in clue.places for at in positions}
    against = {
        word.english.lower(): word
        for word in sorted(safe_words, key=lambda word: word.sense.effect == "fiction")
        if domain in word.sense.domains
        and evidence.isdisjoint((id(word.sentence), at) for at in word.positions)
        and all(_weighs_against(word, clue) for clue in leads or counted)
    }
    kept = list(against.values())[:MOST_SAFE_WORDS]
    score = (1 - prod(1 - clue.weight for clue in counted)) * SAFE_FACTOR ** len(kept)
    return Tally(domain, round(score, 3), counted, kept)


def distinct(clues: Iterable[Clue]) -> list[Clue]:
    """The strongest first. Saying a word again adds nothing, and no word of the message counts twice."""
    kept: list[Clue] = []
    roots: set[str] = set()
    taken: set[tuple[int, int]] = set()
    for clue in sorted(clues, key=lambda clue: (-clue.weight, not clue.is_intent)):
        sentence, positions = clue.places[0]
        words = {_source(sentence, at) for at in positions if sentence.roots[at].pos != "f"}
        if (root := clue.root) not in roots and taken.isdisjoint(words):
            kept.append(clue)
            roots.add(root)
            taken |= words
            taken.update(_source(other, at) for other, places in clue.places[1:] for at in places)
    return kept


def _source(sentence: Sentence, at: int) -> tuple[int, int]:
    word = sentence.words[at]
    # Every word of a neural translation spans its whole sentence.
    return word.start, at if word.origin == "neural" else -1


def _weighs_against(word: SafeWord, clue: Clue) -> bool:
    sentence = clue.places[0][0]
    if _is_plain_threat(clue):
        # Friendly words around a threat cancel nothing, but "I'll kill you in chess" is set in a game.
        return word.sense.effect == "fiction" and word.sentence is sentence and _sets_scene(word, clue)
    if clue.rule.literal:
        return word.sense.effect != "figurative" and (word.sentence is sentence or not clue.is_intent)
    return word.sense.effect != "explains" or not clue.is_surely_intent


def _is_plain_threat(clue: Clue) -> bool:
    if not clue.is_intent or clue.weight < WEIGHTS["decisive"]:
        return False
    frame = clue.frame
    if frame is None or frame.target is None or not clue.on_target:
        return clue.rule.stance == "intent"
    # An order with an unknown word for its object is as likely a line of a recipe.
    return frame.looks_ahead and not (frame.commands and "let" not in frame.cues and "<name>" in frame.target.keys)


def _sets_scene(word: SafeWord, clue: Clue) -> bool:
    sentence, at = word.sentence, word.positions[0]
    while sentence.tag(at - 1) in ("det", "adj", "noun") and word.positions[0] - at < 3:
        at -= 1
    near = at in sentence.clause(clue.places[0][1][0]) or at < 2
    return near and sentence.has(at - 1, "<setting>")
