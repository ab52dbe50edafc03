"""Picks each word's reading from how it was typed and from its neighbours."""

from collections.abc import Sequence

from mstd.languages.arabic.phrases import (
    NAMES,
    PRONOUNS,
    is_adjective,
    is_attached,
    is_definite,
    is_finite,
    is_imperfect,
    is_nominal,
    may_be_feminine,
    names_action,
    role,
    sense,
)
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Reading, Unit

_RANK, _LAST_RANK = 0.3, 4  # each place down the analyser's list costs this much, so far
_LOOK_AHEAD = 6
_BEFORE_IMPERFECT = frozenset(
    {"not-past", "not-future", "future", "progressive", "let-us", "urging", "warning", "purpose", "otherwise"}
)
_BEFORE_VERB = frozenset({"not", "perhaps", "emphasis", "relative", "condition", "oath", "time"})
_NEEDS_VERB = frozenset({"future", "progressive", "let-us", "purpose", "wanting"})


class _Context:
    """Where a word stands."""

    __slots__ = ("after", "before", "index", "last_verb", "units")

    def __init__(self, units: list[Unit], index: int, last_verb: Unit | None) -> None:
        self.units, self.index, self.last_verb = units, index, last_verb
        self.before = units[index - 1] if index and units[index - 1].entry.pos not in ("mark", "link") else None
        self.after = units[index + 1] if index + 1 < len(units) and units[index + 1].entry.pos != "mark" else None

    @property
    def opens_clause(self) -> bool:
        before = self.before
        if before is None or before.entry.pos in ("conj", "intj", "phrase") or before.grammar.case == "vocative":
            return True
        return self.index > 1 and role(self.units[self.index - 2]) == "vocative"

    @property
    def next_readings(self) -> Sequence[Reading]:
        return self.after.readings if self.after else ()

    def verb_follows(self) -> bool:
        for unit in self.units[self.index + 1 : self.index + _LOOK_AHEAD]:
            if unit.entry.pos in ("mark", "conj", "pron") or unit.grammar.conjunction:
                return False
            if is_finite(unit) or unit.entry.pos == "aux":
                return True
        return False


def choose_readings(units: list[Unit]) -> None:
    last_verb = None
    for index, unit in enumerate(units):
        if len(unit.readings) > 1:
            unit.choose(_best(unit, _Context(units, index, last_verb)))
        if is_finite(unit):
            last_verb = unit
        elif unit.entry.pos in ("mark", "conj"):
            last_verb = None


def _best(unit: Unit, context: _Context) -> Reading:
    best, highest = unit.readings[0], -100.0
    for rank, reading in enumerate(unit.readings):
        score = _spelling(unit.token.text, reading) - _RANK * min(rank, _LAST_RANK)
        if is_finite(reading):
            score += _verb(reading, unit, context)
        elif is_adjective(reading):
            score += _adjective(reading, context)
        elif reading.entry.pos == "name":
            score += _name(unit, context)
        elif "role" in reading.entry.features:
            score += _function_word(reading, context)
        if score > highest:
            best, highest = reading, score
    return best


def _spelling(typed: str, reading: Reading) -> float:
    """The normaliser folds away letters that a careful writer uses to tell words apart."""
    entry, grammar = reading
    if typed[-1] == "ة":
        return -3.0 if grammar.possessor or grammar.object else 0.0
    if typed[-1] == "ى":
        return -2.0 if grammar.possessor or entry.pos == "name" else 0.0
    if entry.pos == "verb" and typed.lstrip("وف").startswith("أ") and len(entry.lemma) != 4:
        joining_alif = grammar.mood == "imperative" or (grammar.tense == "past" and len(entry.lemma) > 4)
        return -2.5 if joining_alif else 0.0
    return 0.0


def _verb(reading: Reading, unit: Unit, context: _Context) -> float:
    grammar, before = reading.grammar, context.before
    score = 1.5 if grammar.person == 1 and grammar.object == "you" else 0.0
    if before is not None and not grammar.conjunction:
        pos, signal = before.entry.pos, role(before)
        if signal in _BEFORE_IMPERFECT or pos == "aux":
            return score + (2.0 if is_imperfect(reading) else -1.0)
        if signal in _BEFORE_VERB:
            return score + (-1.0 if grammar.mood == "imperative" else 2.0 if _is_plain(reading, unit) else 0.5)
        if signal in ("no", "that") and is_imperfect(reading):
            return score + 1.5
        if pos in ("det", "num", "number") and not is_imperfect(reading):
            return -1.0
        if (pos == "adp" and not before.grammar.object) or signal == "vocative":
            return -3.0
        if pos == "pron" and sense(before) in PRONOUNS:
            agrees = grammar.person == PRONOUNS[sense(before)].person and _is_plain(reading, unit)
            return score + 1.5 * (agrees and grammar.mood != "imperative")
        if is_finite(before) and is_imperfect(reading):
            return score + 1.3 * (sense(before) in word_lists().controlling or role(before) == "copula")
    if grammar.mood == "imperative":
        return _command(reading, unit, context)
    if grammar.tense == "past":
        return score + _perfect(reading, unit, context)
    # A headline puts its subject first: الشرطة تقتل.
    return score + 0.4 * (before is not None and is_nominal(before) and grammar.person == 3 and not context.last_verb)


def _is_plain(verb: Reading, unit: Unit) -> bool:
    """No everyday noun is a better reading."""
    first = unit.readings[0]
    return first.entry.pos == "verb" or is_imperfect(verb) or names_action(first.entry, verb.entry)


def _command(reading: Reading, unit: Unit, context: _Context) -> float:
    lists, last, after = word_lists(), context.last_verb, context.after
    if last is not None and reading.grammar.conjunction:
        return 2.0 if last.grammar.mood == "imperative" and sense(reading) not in lists.states else 0.0
    if not context.opens_clause or role(context.before or reading) in ("that", "time"):
        return 0.0
    if sense(reading) in lists.requests and (reading.grammar.object in ("me", "us") or is_finite(unit.readings[0])):
        return 2.0 * (reading.grammar.object in ("me", "us") or after is None or not is_nominal(after))
    rival = unit.readings[0]
    if sense(reading) in lists.states or not is_imperfect(rival):
        return 0.0
    return 0.0 if after is not None and after.grammar.possessor == "your" else 1.0


def _perfect(reading: Reading, unit: Unit, context: _Context) -> float:
    """Most perfects are spelled like a noun: قتل is "killed" and "killing"."""
    rival, before, after, last = unit.readings[0], context.before, context.after, context.last_verb
    if rival.entry.pos == "verb":
        return 0.0
    leads_somewhere = after is not None and after.entry.pos == "adp" and not reading.grammar.object
    if leads_somewhere and context.opens_clause and sense(reading) in word_lists().intransitive:
        return 1.0
    if rival.entry.pos != "noun" or not names_action(rival.entry, reading.entry):
        return 0.0
    if reading.grammar.conjunction and last is not None:
        return 1.3 * (last.grammar.tense == "past" and last.grammar.number == reading.grammar.number)
    if last is not None or context.verb_follows() or (after is None and not reading.grammar.object):
        return 0.0
    if context.opens_clause:
        return 0.0 if after is not None and is_adjective(after) else 1.3
    if before is None or reading.grammar.conjunction:
        return 0.0
    whole = is_definite(before) or sense(before) in word_lists().lone_people or before.entry.pos in ("adv", "pron")
    return 1.3 * whole


def _adjective(reading: Reading, context: _Context) -> float:
    before, grammar = context.before, reading.grammar
    if before is None or is_attached(reading) or grammar.possessor or not (is_nominal(before) or is_adjective(before)):
        return -0.4
    if grammar.definite != is_definite(before):
        return -0.4
    agrees = may_be_feminine(before) if grammar.gender == "f" else before.grammar.gender != "f"
    return 1.0 if agrees and before.entry.pos not in NAMES else 0.0


def _name(unit: Unit, context: _Context) -> float:
    """علي is Ali, unless a noun follows for it to govern."""
    before, after = context.before, context.after
    if before is not None and (sense(before) in word_lists().titles or role(before) == "vocative"):
        return 1.0
    if unit.readings[0].entry.pos != "adp":
        return 0.0
    governed = before is not None and before.entry.pos == "adp"
    return 1.0 * (governed or (after is not None and is_finite(after)) or (before or unit).entry.pos == "name")


def _function_word(reading: Reading, context: _Context) -> float:
    signal, features, before = role(reading), reading.entry.features, context.before
    following = context.next_readings
    if signal in _NEEDS_VERB:
        person = int(features.get("person", 1)) if signal == "wanting" and "rare" in features else 0
        if any(is_imperfect(verb) and person in (0, verb.grammar.person) for verb in following):
            return 2.5
        return -2.0 if reading.entry.pos == "part" or "rare" in features else 0.0
    if features.get("class") == "after":
        return 1.0 * (before is not None and before.grammar.definite and not (following and is_nominal(following[0])))
    if "rare" not in features:
        return 0.0
    if signal == "question":
        governed = before is not None and before.entry.pos in ("adp", "det") and not before.grammar.object
        return 1.0 * (governed or is_attached(reading) or (bool(following) and following[0].entry.pos == "pron"))
    if signal == "relative":
        return 1.0 * (bool(following) and all(map(is_finite, following)))
    return 1.5 * (signal == "emphasis" and context.opens_clause)
