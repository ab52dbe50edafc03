"""Finds the rules' phrases in a message, and weighs each where it stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from mstd.memo import Memo
from mstd.results import Strength
from mstd.rules.events import Frame, frame_of
from mstd.rules.mentions import Mention, mention_before
from mstd.rules.model import WEAKER, WEIGHTS, Rule, RuleSet
from mstd.rules.phrases import Phrase, PhraseIndex, Positions, find
from mstd.rules.sentence import Sentence, SentenceReader
from mstd.rules.stance import Judgement, judge_stance
from mstd.translation.words import Word

Place = tuple[Sentence, Positions]
PATTERN_REACH = 28  # words between a pattern's first part and any other
_DENIALS = frozenset({"<negation>", "<none>", "<nobody>"})


@dataclass(slots=True, eq=False)
class Clue:
    rule: Rule
    phrase: Phrase
    places: list[Place]  # one, or one for each part of a pattern
    strength: Strength
    notes: list[str] = field(default_factory=list)  # what raised or lowered it
    cleared: bool = False
    frame: Frame | None = None
    judgement: Judgement | None = None
    on_target: bool = False

    @property
    def weight(self) -> float:
        return self.rule.weight if self.strength == self.rule.strength else WEIGHTS[self.strength]

    @property
    def root(self) -> str:
        sentence, positions = self.places[0]
        if self.rule.name or self.phrase.sense:
            return self.rule.name or self.phrase.sense.rsplit(".", 2)[0].replace("_", " ")
        if "|" not in self.phrase.text and not self.phrase.is_pattern:
            return self.phrase.text.lower()
        slots = frozenset().union(*(slot.keys for slot in self.phrase.slots))
        listed = (sorted(key for key in slots & sentence.wide[at] if key[0] != "<") for at in positions)
        return " ".join(
            keys[0] if keys else sentence.roots[at].lemma for at, keys in zip(positions, listed, strict=True)
        )

    @property
    def is_intent(self) -> bool:
        return self.judgement is not None and self.judgement.stance == "intent"

    @property
    def is_surely_intent(self) -> bool:
        return self.judgement is not None and self.judgement.sure and self.is_intent

    def lower(self, strength: Strength, why: str) -> None:
        if WEIGHTS[strength] < WEIGHTS[self.strength]:
            self.strength = strength
            self.notes.append(why)

    def clear(self, why: str) -> None:
        self.cleared, self.notes = True, [why]


class EvidenceFinder:
    def __init__(self, rules: RuleSet, reader: SentenceReader) -> None:
        listed = [(phrase, rule) for rule in rules.rules for phrase in rule.phrases]
        self.leads = PhraseIndex(item for item in listed if item[1].strength != "context")
        self._context = PhraseIndex(item for item in listed if item[1].strength == "context")
        self._idioms = PhraseIndex((phrase, None) for phrase in rules.idioms)
        self._reader = reader
        self._leads_in_sense = Memo(self._whole_sense)

    def find_leads(self, sentence: Sentence, nearby: Sequence[Sentence]) -> list[Clue]:
        """The strong and decisive evidence. `nearby` is the sentence with its neighbours."""
        clues = [*self._clues(self.leads, sentence, nearby), *self._in_other_senses(sentence)]
        self._clear_idioms(clues, sentence)
        for clue in clues:
            if not clue.cleared:
                _weigh(clue, nearby)
        return clues

    def find_context(self, sentence: Sentence, nearby: Sequence[Sentence]) -> list[Clue]:
        clues = list(self._clues(self._context, sentence, nearby))
        self._clear_idioms(clues, sentence)
        return [clue for clue in clues if not clue.cleared]

    def _clues(self, index: PhraseIndex[Rule], sentence: Sentence, nearby: Sequence[Sentence]) -> Iterator[Clue]:
        for phrase, rule, positions in index.search(sentence):
            places = _with_other_parts(rule, (sentence, positions), nearby)
            if not places or (rule.pos and (sentence.tags[positions[0]] == "verb") != (rule.pos == "verb")):
                continue
            clue = Clue(rule, phrase, places, rule.strength)
            if len(phrase.slots) == 1 and phrase.slots[0].keys.isdisjoint(sentence.keys[positions[0]]):
                if rule.strength == "context":
                    continue
                clue.lower(WEAKER[rule.strength], "a less likely sense of the word")
            yield clue

    def _in_other_senses(self, sentence: Sentence) -> Iterator[Clue]:
        """A less likely sense of several words: सुपारी is a betel nut, or a contract killing."""
        for at, word in enumerate(sentence.words):
            for sense in word.other_senses:
                for phrase, rule in self._leads_in_sense[sense] if " " in sense else ():
                    if rule.pos == "verb" and sentence.tags[at] != "verb":
                        continue
                    notes = [f'"{sense}" is a less likely sense of the word']
                    yield Clue(rule, phrase, [(sentence, (at,))], WEAKER[rule.strength], notes)

    def _whole_sense(self, sense: str) -> list[tuple[Phrase, Rule]]:
        alone = self._reader.read([Word(word, word, 0, 0, "english") for word in sense.lower().split()])
        return [(phrase, rule) for phrase, rule, _ in self.leads.search(alone) if not rule.has_parts]

    def _clear_idioms(self, clues: list[Clue], sentence: Sentence) -> None:
        idioms = [found for _, _, found in self._idioms.search(sentence, wide=False)] if clues else []
        for clue in clues:
            positions = clue.places[0][1]
            exceptions = [found for _, _, found in clue.rule.exceptions.search(sentence, wide=False)]
            for found in idioms + exceptions:
                if not set(found).isdisjoint(_telling(sentence, positions)):
                    clue.clear(f'part of "{sentence.english(found[0], found[-1])}"')
                    break
            else:
                for _, _, found in clue.rule.unless.search(sentence, wide=False):
                    clue.clear(f'beside "{sentence.english(found[0], found[-1])}"')
                    break


def _telling(sentence: Sentence, positions: Positions) -> Positions:
    """An idiom that only shares a "you" with a threat does not excuse it."""
    return tuple(at for at in positions if sentence.roots[at].pos != "f") or positions


def _with_other_parts(rule: Rule, first: Place, nearby: Sequence[Sentence]) -> list[Place]:
    """A place for every part that a pattern needs, each on words of its own, or nothing."""
    places = [first]
    for part in rule.other_parts:
        if (place := _free_place(part, places, nearby)) is None:
            return []
        places.append(place)
    needed = len(places) + rule.at_least
    for theme in rule.themes:
        if place := _free_place(theme, places, nearby):
            places.append(place)
    return places if len(places) >= needed else []


def _free_place(part: PhraseIndex[None], taken: list[Place], nearby: Sequence[Sentence]) -> Place | None:
    free = (
        (sentence, positions)
        for sentence in sorted(nearby, key=lambda each: each is not taken[0][0])
        for phrase, _ in part.possible(sentence.present)
        for positions in find(phrase, sentence, wide=len(phrase.slots) > 1)
        if _distance(taken[0], (sentence, positions), nearby) <= PATTERN_REACH
        and not any(sentence is other and set(_telling(sentence, positions)) & set(used) for other, used in taken)
    )
    return next(free, None)


def _distance(one: Place, other: Place, nearby: Sequence[Sentence]) -> int:
    def word_number(sentence: Sentence, positions: Positions) -> int:
        return positions[0] + sum(len(earlier.words) for earlier in nearby[: nearby.index(sentence)])

    return abs(word_number(*one) - word_number(*other))


def _weigh(clue: Clue, nearby: Sequence[Sentence]) -> None:
    rule, (sentence, positions) = clue.rule, clue.places[0]
    frame = clue.frame = frame_of(sentence, positions)
    clue.judgement = judge_stance(rule, frame, sentence, nearby)
    if _is_denied(clue, frame):
        clue.clear("it is denied")
    elif rule.needs_intent and not _is_meant(clue, frame):
        clue.clear("it counts only where the writer means it")
    elif rule.actor and frame.is_verb and frame.actor and _cannot_act(rule, frame.actor.keys, sentence):
        clue.clear(f'the actor is "{sentence.english(frame.actor.first, frame.actor.last)}"')
    elif rule.target:
        _check_target(clue, frame, sentence)


def _is_meant(clue: Clue, frame: Frame) -> bool:
    if not clue.is_surely_intent:
        return False
    if frame.commands and "let" not in frame.cues and clue.places[0][0].translated:
        # A bare stem is often mistaken for an order, so a mild verb needs its victim right after it.
        return frame.sure_target and frame.target is not None and "<name>" not in frame.target.keys
    at_reader = frame.target is not None and (frame.target.is_reader or "your" in frame.target.owner)
    return frame.looks_ahead or frame.passive or (at_reader and not frame.past) or not _is_writers(frame)


def _is_writers(frame: Frame) -> bool:
    return frame.subject is not None and frame.subject.is_writer


def _cannot_act(rule: Rule, actor: frozenset[str], sentence: Sentence) -> bool:
    # In a translation, the noun before a verb is too often not its subject to clear more than the plain cases.
    return (
        rule.actor.isdisjoint(actor)
        and "<resolve>" not in actor
        and (not sentence.translated or "<blameless>" in actor)
    )


def _is_denied(clue: Clue, frame: Frame) -> bool:
    sentence, positions = clue.places[0]
    if not frame.negated or clue.rule.even_denied or any(_DENIALS & sentence.keys[at] for at in positions):
        return False
    # In a pattern, "nobody gets hurt" and "you won't come" are part of the threat.
    if clue.rule.has_parts and (frame.subject is None or frame.subject.is_reader or "<nobody>" in frame.subject.keys):
        return False
    if "<endorsing>" in sentence.present and clue.is_intent and not _is_writers(frame):
        return False
    begs = frame.commands and frame.target is not None and (frame.target.is_writer or "<mine>" in frame.target.owner)
    # "If you don't pay the ransom" and "I won't hesitate to" deny nothing.
    return not (
        begs or "<unafraid>" in frame.cues or sentence.has(sentence.clause(frame.head).start - 1, "<condition>")
    )


def _check_target(clue: Clue, frame: Frame, sentence: Sentence) -> None:
    rule, target = clue.rule, frame.target
    if sentence.translated and (target is None or rule.target.isdisjoint(target.keys)):
        target = frame.target = _elsewhere_in_clause(clue, frame, sentence) or target
    named = f'"{sentence.english(target.first, target.last)}"' if target else ""
    if target and ("<reflexive>" in target.keys or (target.is_writer and frame.commands and not frame.negated)):
        clue.clear(f"the target is {named}")
    elif target and not rule.target.isdisjoint(target.keys):
        clue.on_target = True
        clue.notes.append(f"the target is {named}")
    elif target and frame.sure_target and rule.without_target == rule.strength:
        clue.lower(WEAKER[rule.strength], f"the target is {named}")
    elif target and frame.sure_target:
        clue.clear(f"the target is {named}")
    elif rule.without_target == "nothing":
        clue.clear("no target is named")
    else:
        clue.lower(rule.without_target, "no target is named")


def _elsewhere_in_clause(clue: Clue, frame: Frame, sentence: Sentence) -> Mention | None:
    """A translation may leave the object apart from its verb."""
    actor = frame.actor
    for at in sorted(sentence.clause(frame.head), key=lambda at: (at < frame.head, abs(at - frame.head)))[:8]:
        acts = actor is not None and actor.first <= at <= actor.last
        known = "<name>" not in sentence.keys[at] and not sentence.has(at, "<subject_pronoun>")
        if known and not acts and at not in clue.places[0][1] and not clue.rule.target.isdisjoint(sentence.keys[at]):
            return mention_before(sentence, at)
    return None
