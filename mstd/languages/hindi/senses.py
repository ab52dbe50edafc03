"""Chooses among a word's senses by the rest of its clause."""

from mstd.languages.grammar import Unit
from mstd.languages.hindi.classes import (
    ENGLISH,
    HINDI,
    NOMINAL,
    STAY,
    form,
    is_animate,
    is_dependent,
    kind,
    last_word,
    reword,
    role,
)
from mstd.languages.hindi.tables import table
from mstd.text.normalise import normalise

_IN_THE_PAST: dict[str, str] = table("syntax")["in_the_past"]
_BEFORE_THAT: dict[str, str] = table("syntax")["before_that"]
# verb -> its object, or its object's class -> sense
_BY_OBJECT = {
    lemma: {
        thing: sense
        for sense, things in senses.items()
        for listed in things.split()
        for thing in (ENGLISH[listed[1:]] if listed[0] == "+" else (listed,))
    }
    for lemmas, senses in table("syntax")["by_object"].items()
    for lemma in normalise(lemmas).replace(", ", ",").split(",")
}


def choose_senses(words: list[Unit], verb: Unit, past: bool) -> None:
    _choose_day(words, verb, past)
    _choose_living(words, verb)
    _choose_meeting(words, verb)
    _choose_indefinites(words, verb)
    _choose_knowing(words, verb)
    _choose_placing(words, verb)
    _choose_happening(words, verb)
    _drop_question_word(words, verb)
    for place, unit in enumerate((*words, verb)):
        if unit.entry.lemma in _BY_OBJECT and unit.entry.pos == "verb":
            _choose_by_object(words[:place], unit)


def choose_killing(units: list[Unit]) -> None:
    """मारना is "kill" in a sentence that has a corpse in it."""
    hits = [unit for unit in units if unit.entry.lemma == "मारना" and unit.entry.pos == "verb"]
    if hits and any(unit.entry.lemma in HINDI["corpses"] for unit in units):
        for unit in hits:
            reword(unit, "kill")


def _choose_day(words: list[Unit], verb: Unit, past: bool) -> None:
    """कल is a day away, in the direction of the verb's tense."""
    grammar = verb.grammar
    for word in words:
        since = word.grammar.preposition == "from" and grammar.tense == "present" and not grammar.modal
        if word.entry.lemma in _IN_THE_PAST and (past or since):
            reword(word, _IN_THE_PAST[word.entry.lemma])


def choose_reporting(words: list[Unit], verb: Unit) -> None:
    """Before कि, a verb reports what follows: बताया कि is "said that", unless someone is told."""
    sense = _BEFORE_THAT.get(verb.entry.lemma)
    if sense and not any(word.grammar.case == "object" or word.grammar.preposition == "to" for word in words):
        reword(verb, sense)
    elif verb.entry.senses[0] == "feel":
        reword(verb, "think")


def _choose_living(words: list[Unit], verb: Unit) -> None:
    """रहना is "live" as a habit, in a place."""
    if verb.entry.lemma != STAY or not verb.grammar.person or form(verb.grammar) != "habitual":
        return
    if any(word.grammar.preposition == "in" or word.entry.senses[0] in ("here", "there", "where") for word in words):
        reword(verb, "live")


def _choose_happening(words: list[Unit], verb: Unit) -> None:
    """हो जाना is "become" only where there is something to become."""
    if verb.entry.lemma != "हो जाना":
        return
    bare = [word for word in words if not (word.grammar.preposition or word.grammar.case == "genitive")]
    said = [word for word in bare if word.entry.pos in NOMINAL | {"adj"} and kind(word) != "time"]
    if len(said) == 1 and said[0].entry.pos == "noun" and not is_animate(said[0]):
        reword(verb, "be done" if last_word(said[0]) in ENGLISH["tasks"] else "happen")


def _choose_indefinites(words: list[Unit], verb: Unit) -> None:
    """Under a negation कुछ is "anything", and without one कोई आदमी is "some man"."""
    for word in words:
        sense = word.entry.senses[0]
        if verb.grammar.negated and word.entry.pos == "pron" and sense.startswith("some"):
            reword(word, sense.replace("some", "any"))
        elif not verb.grammar.negated and word.entry.lemma in ("कोई", "किसी") and sense == "any":
            reword(word, "some")


def _choose_meeting(words: list[Unit], verb: Unit) -> None:
    """मिलना is "get" with a receiver, and "meet" with company."""
    for unit in (*words, verb):
        if unit.entry.lemma != "मिलना":
            continue
        company = any(word.grammar.preposition == "from" and word.entry.pos in ("pron", "name") for word in words)
        received = any(word.grammar.case == "object" for word in words)
        grammar = unit.grammar
        habit = (grammar.tense, grammar.aspect, grammar.number) == ("present", "", "plural")
        paid = any(word.entry.pos == "num" or kind(word) == "money" for word in words)
        if paid and grammar.tense == "future" and grammar.person == 3 and not (company or received):
            unit.grammar = grammar._replace(person=2)  # an offer: दस लाख मिलेंगे
        elif company or ((grammar.person in (1, 2) or grammar.mood or habit) and not received):
            reword(unit, "meet")


def _choose_knowing(words: list[Unit], verb: Unit) -> None:
    """जान लें takes a life only where someone's life is named."""
    if verb.entry.lemma != "जान लेना":
        return
    owned = bool(words) and words[-1].grammar.case == "object"
    if not owned and (verb.grammar.mood or verb.grammar.modal == "should"):
        reword(verb, "know")


def _choose_placing(words: list[Unit], verb: Unit) -> None:
    """लगना is "seem" to someone, but "be put" on something."""
    if verb.entry.lemma != "लगना" or verb.grammar.tense != "past":
        return
    if any(word.grammar.preposition == "on" for word in words) and all(word.grammar.case != "object" for word in words):
        reword(verb, "be put")


def _drop_question_word(words: list[Unit], verb: Unit) -> None:
    """The क्या of क्या तुम आओगे only makes a question."""
    if len(words) > 1 and words[0].entry.lemma == "क्या" and not words[0].grammar.preposition:
        following = words[1].entry
        if words[1].start > verb.start:  # an afterthought: क्या चाहिए तुझे
            return
        if following.pos in ("pron", "det", "name") or (following.pos == "adv" and not role(following)):
            reword(words[0], "-", "part")


def _choose_by_object(before: list[Unit], verb: Unit) -> None:
    """उड़ाना flies a kite, blows up a bridge and steals a purse."""
    senses = _BY_OBJECT[verb.entry.lemma]
    things = []
    for word in reversed(before):
        if word.entry.pos == "verb" and is_dependent(word.grammar):
            break
        bare = word.grammar.case in ("", "object", "oblique") and not word.grammar.preposition
        if bare and word.entry.pos in NOMINAL:
            things.append(word)
    for thing in sorted(things, key=lambda word: word.grammar.case != "object"):
        sense = senses.get(last_word(thing)) or senses.get(f"<{kind(thing) or thing.entry.pos}>")
        # A person who is an object is marked as one.
        if sense and (thing.grammar.case == "object" or kind(thing) != "person"):
            reword(verb, sense)
            return
