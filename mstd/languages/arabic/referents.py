"""Arabic says "him", "her" and "who" of things too. This finds where English says "it", "them" and "what"."""

from mstd.languages.arabic.phrases import english_class, is_attached, may_be_feminine, role, sense
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Unit

_PEOPLE = frozenset({"person", "name"})
_PREPOSITIONS = {"say": "to", "come": "to", "wait": "for", "flirt": "with"}
_PARTICLES = frozenset({"up", "out", "off", "back"})
_NO_REFERENT = frozenset({"group", "body"})


def resolve_pronouns(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        grammar = unit.grammar
        if grammar.object in ("him", "her"):
            verb = units[index - 1] if index and unit.entry.pos == "adp" else unit
            if verb.entry.pos == "det" or sense(verb) in word_lists().handling or sense(unit) == "in":
                thing = _thing(units[:index], feminine=grammar.object == "her")
                if thing is not None:
                    unit.grammar = grammar._replace(object="them" if thing.grammar.number == "plural" else "it")
        elif unit.entry.lemma == "الذي" and sense(unit) == "who" and _means_what(units, index):
            unit.entry = unit.entry._replace(senses=("what",))
        if unit.entry.pos == "verb" and unit.grammar.object and " " not in unit.grammar.object:
            _place_object(unit)


def _place_object(verb: Unit) -> None:
    """English says "say to you" and "tie him up"."""
    grammar, (first, _, particle) = verb.grammar, sense(verb).partition(" ")
    if sense(verb) in _PREPOSITIONS:
        verb.grammar = grammar._replace(object=f"{_PREPOSITIONS[first]} {grammar.object}")
    elif particle in _PARTICLES and first not in ("go", "be"):
        verb.entry = verb.entry._replace(senses=(f"{first} {grammar.object} {particle}", *verb.entry.senses[1:]))
        verb.grammar = grammar._replace(object="")


def _thing(before: list[Unit], feminine: bool) -> Unit | None:
    """The nearest noun that the pronoun could stand for, unless a person could be meant as well."""
    nouns = [
        unit
        for unit in before
        if unit.entry.pos in ("noun", "name", "unknown")
        and (may_be_feminine(unit) if feminine else unit.grammar.gender != "f" and unit.grammar.number != "plural")
    ]
    if any(english_class(noun) in _PEOPLE and noun.grammar.number != "plural" for noun in nouns):
        return None
    things = [noun for noun in nouns if english_class(noun) not in _PEOPLE | _NO_REFERENT]
    things = [thing for thing in reversed(things) if sense(thing) not in word_lists().times]
    return min(things, key=lambda thing: bool(thing.grammar.preposition), default=None)


def _means_what(units: list[Unit], index: int) -> bool:
    """اللي with no noun before it: هات اللي معك, اللي صار."""
    before = units[index - 1] if index and not is_attached(units[index]) else None
    if before is not None and before.entry.pos == "det" and index > 1:  # كل اللي معك
        before = units[index - 2]
    if index + 1 == len(units) or (before is not None and before.entry.pos in ("noun", "name", "unknown")):
        return False
    after, lists = units[index + 1], word_lists()
    if sense(after) in lists.happening or role(after) == "wanting":
        return after.grammar.person != 3 or role(after) != "wanting"
    handled = before is not None and before.entry.pos == "verb" and sense(before) in lists.handling | {"give"}
    return handled and not (after.entry.pos == "verb" and after.grammar.person == 3)
