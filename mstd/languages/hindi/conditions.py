"""Reads the clause before तो as a condition. Threats and offers leave out both its "if" and its "you"."""

from mstd.languages.grammar import Unit
from mstd.languages.hindi.classes import COPULA, OUGHT, action, form, is_dependent, is_intransitive, reword, role

_THEN = "तो"
_UNTIL = "जब तक"
_OPENERS = ("if", "when", "even if", "as soon as")
_REACH = 14


def outcome_of(units: list[Unit], place: int) -> Unit | None:
    """The future or the order that hangs on the verb at `place`: बताया तो मार दूँगा."""
    rest = units[place + 1 : place + _REACH]
    if not rest or rest[0].entry.lemma != _THEN:
        return None
    for unit in rest:
        grammar = unit.grammar
        if unit.entry.pos == "verb" and not is_dependent(grammar) and grammar.mood != "converb":
            return unit if grammar.tense == "future" or grammar.mood == "imperative" else None
    return None


def settle_unreal(words: list[Unit], units: list[Unit], place: int) -> None:
    """Two bare -ता forms around तो tell what did not happen: मैं होता तो मार देता."""
    rest = units[place + 1 : place + _REACH]
    if not (rest and rest[0].entry.lemma == _THEN and _is_bare_habitual(units[place])):
        return
    outcome = next((unit for unit in rest if unit.entry.pos == "verb" and not is_dependent(unit.grammar)), None)
    if outcome and _is_bare_habitual(outcome):
        units[place].grammar = units[place].grammar._replace(tense="past", conjunction=_opener(words))
        outcome.grammar = outcome.grammar._replace(modal="would")


def _is_bare_habitual(verb: Unit) -> bool:
    return form(verb.grammar) == "habitual" and not (verb.grammar.person or verb.grammar.modal)


def _opener(words: list[Unit]) -> str:
    return "" if any(word.entry.senses[0] in _OPENERS for word in words) else "if"


def settle_condition(words: list[Unit], verb: Unit, has_subject: bool) -> None:
    grammar = verb.grammar
    if grammar.mood not in ("", "subjunctive"):
        return
    if form(grammar) in ("perfective", "subjunctive"):  # a past that has not happened yet
        grammar = grammar._replace(tense="present", mood="")
    if not any(role(word.entry) == "question" for word in words):
        grammar = grammar._replace(conjunction=_opener(words))
    if not has_subject and grammar.person != 1 and not grammar.passive and _is_a_persons(words, verb):
        grammar = grammar._replace(person=2, modal="want to" if grammar.modal == "must" else grammar.modal)
    verb.grammar = grammar


def _is_a_persons(words: list[Unit], verb: Unit) -> bool:
    if verb.entry.lemma == OUGHT or verb.grammar.modal:
        return True
    if verb.entry.lemma == COPULA or action(verb.entry) in ("be", "happen", "become"):
        return False
    return not is_intransitive(verb.entry) or all(word.entry.pos != "noun" or word.grammar.case for word in words)


def settle_until(words: list[Unit], verb: Unit) -> None:
    """जब तक न आए is "until it comes", and जब तक है "as long as it is"."""
    for word in words:
        if word.entry.lemma == _UNTIL:
            if verb.grammar.negated:
                verb.grammar = verb.grammar._replace(negated=False, mood="", tense="present", person=3, number="")
            else:
                reword(word, "as long as")
