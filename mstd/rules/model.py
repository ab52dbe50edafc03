"""What rule files say, once they are read."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from mstd.results import Stance, Strength
from mstd.rules.phrases import Phrase, PhraseIndex

# With the threshold at 0.5, "strong" and one more piece pass it, and "strong" alone does not.
WEIGHTS: Mapping[Strength, float] = {"decisive": 0.8, "strong": 0.42, "context": 0.16}
WEAKER: Mapping[Strength, Strength] = {"decisive": "strong", "strong": "context", "context": "context"}


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    """One `[[evidence]]` table. docs/rules.md describes the keys."""

    domain: str
    name: str
    strength: Strength
    weight: float
    phrases: tuple[Phrase, ...]
    other_parts: tuple[PhraseIndex[None], ...]  # a pattern needs each of them too
    themes: tuple[PhraseIndex[None], ...]  # and `at_least` of these
    at_least: int
    exceptions: PhraseIndex[None]
    unless: PhraseIndex[None]
    pos: Literal["verb", "noun"] | None
    actor: frozenset[str]
    target: frozenset[str]
    without_target: Strength | Literal["nothing"]
    needs_intent: bool
    stance: Stance | None
    literal: bool
    even_denied: bool

    @property
    def has_parts(self) -> bool:
        return bool(self.other_parts or self.themes)


@dataclass(frozen=True, slots=True, eq=False)
class SafeSense:
    """One `[[safe]]` table: a subject in which violent words are usually innocent."""

    name: str
    phrases: tuple[Phrase, ...]
    unless: PhraseIndex[None]
    domains: frozenset[str]
    effect: Literal["figurative", "fiction", "explains"]


class RuleSet(NamedTuple):
    titles: Mapping[str, str]
    rules: tuple[Rule, ...]
    safe_senses: tuple[SafeSense, ...]
    idioms: tuple[Phrase, ...]
    classes: Mapping[str, tuple[Phrase, ...]]
    contractions: Mapping[str, str]
