"""What talk adds to the choice of a reading. Each function gives a score, as those of choice.py do."""

from mstd.languages.arabic.context import Context
from mstd.languages.arabic.phrases import (
    english_class,
    is_adjective,
    is_attached,
    is_definite,
    is_finite,
    is_imperfect,
    is_nominal,
    is_subject_like,
    role,
    sense,
)
from mstd.languages.arabic.talk import Talk
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Reading, Unit

_ME = ("me", "us", "to me", "to us")


def restore_first_person(before: Unit, unit: Unit, is_last: bool) -> None:
    """The Levant drops the marker of "I", which leaves the letters of a command: بدي روح is "I want to go"."""
    first = unit.readings[0]
    if before.token.word.removeprefix("و") not in word_lists().before_first_person or is_imperfect(first):
        return
    for entry, grammar in unit.readings:
        if grammar.mood == "imperative" and grammar.number == "singular" and not grammar.conjunction:
            if first.entry.pos == "verb" or (entry.senses[0] in word_lists().errands and not is_last):
                unit.readings = [Reading(entry, grammar._replace(person=1, mood="", tense="present"))]
                unit.choose(unit.readings[0])
            return


def spoken_fit(reading: Reading, unit: Unit, context: Context, talk: Talk) -> float:
    if reading.grammar.mood == "imperative":
        return 3.0 * _is_errand(reading, unit, context, talk)
    if is_imperfect(reading):
        return _imperfect(reading, unit.readings[0], context, talk)
    if is_finite(reading):
        return _perfect(reading, unit.readings[0], context)
    if role(reading) == "participle":
        before = context.before
        led = before is not None and (is_subject_like(before) or role(before) in ("not", "copula"))
        return 1.5 * (led and not reading.grammar.definite and not reading.grammar.preposition)
    if "rare" in reading.entry.features and role(reading):
        return _function_word(reading, context, talk)
    if reading.entry.pos == "adp" and reading.grammar.object == "me":  # عليا is not "highest"
        return 2.0 * unit.token.word.endswith("يا")
    rivals_adjective = reading.entry.pos == "noun" and is_adjective(unit.readings[0])
    return 1.0 * (rivals_adjective and "dialect" in reading.entry.features and _is_thing_here(context))


def _is_thing_here(context: Context) -> bool:
    """No noun stands before it for an adjective to qualify: العربية is "the car"."""
    return context.before is None or not is_nominal(context.before)


def _is_errand(verb: Reading, unit: Unit, context: Context, talk: Talk) -> bool:
    grammar, before, after = verb.grammar, context.before, context.after
    if sense(verb) not in word_lists().errands or unit.token.text.startswith("أ") or grammar.conjunction:
        return False
    if before is not None and before.entry.pos == "conj" and role(before) not in ("sequence", "joining", ""):
        return False
    if not (context.opens_clause or (before is not None and before.grammar.mood == "imperative")):
        return False
    for_me = grammar.object in _ME or (after is not None and after.entry.pos == "adp" and after.grammar.object in _ME)
    if unit.readings[0].entry.pos == "adp" and not for_me:  # حول
        return False
    if not any(entry is verb.entry and other.tense == "past" for entry, other in unit.readings):
        return after is not None and not is_adjective(after) and not is_imperfect(unit.readings[0])
    named = after is not None and not is_attached(after) and is_subject_like(after) and after.entry.pos != "conj"
    called = any(role(word) == "vocative" for word in context.units[context.index : context.index + 4])
    return (called or (grammar.number == "singular" and (for_me or talk.addressed))) and not named


def _imperfect(verb: Reading, first: Reading, context: Context, talk: Talk) -> float:
    grammar, before = verb.grammar, context.before
    if role(first) == "wanting" or (grammar.person == 1 and grammar.object == "to me"):
        return -2.0
    if role(first) == "demonstrative":  # هديك is "I will give you" unless it points at something
        return 2.0 * (context.after is not None and not context.after.grammar.definite)
    if grammar.person == 1 and first.entry.pos == "noun" and first.grammar.preposition == "with":  # بروح البنك
        leads = before is None or role(before) in ("question", "condition", "choice")
        return 1.5 * (leads and not first.grammar.definite and not first.grammar.possessor)
    if first.entry.pos != "verb" or first.entry is verb.entry or grammar.passive:
        return 0.0
    if grammar.person == 2 and first.entry.lemma == "ت" + verb.entry.lemma:  # تعرف: "you know", not "he recognised"
        led = before is not None and is_subject_like(before) and sense(before) != "you"
        to_you = talk.asks or (talk.addressed and talk.dialect) or role(before or verb) == "condition"
        return 1.5 * (to_you and not led and not first.grammar.object.endswith("you"))
    if grammar[:2] == (1, "plural") and first.entry.lemma == "ان" + verb.entry.lemma:  # بنضرب: not "I am beaten"
        return 1.0 * is_imperfect(first)
    return 0.0


def _perfect(verb: Reading, first: Reading, context: Context) -> float:
    grammar, after = verb.grammar, context.after
    if grammar.object == "us" and first.grammar[:2] == (1, "plural"):  # الامتحان دبحنا
        has_object = after is not None and is_nominal(after) and not is_attached(after)
        return 2.0 * (_follows_topic(context) and not grammar.conjunction and not has_object)
    if grammar[:2] == (1, "singular") and grammar.object and first.entry.pos == "noun":  # سمعتهم بيتفقوا
        return 1.5 * (context.opens_clause and after is not None and is_imperfect(after) and sense(verb) == "hear")
    return 0.0


def _follows_topic(context: Context) -> bool:
    """Only a definite noun and its adjective stand before the word."""
    if not 0 < context.index < 3:
        return False
    words = context.units[: context.index]
    return all(is_definite(word) and not is_attached(word) and sense(word) not in word_lists().times for word in words)


def _function_word(word: Reading, context: Context, talk: Talk) -> float:
    signal, before, after = role(word), context.before, context.after
    if signal == "limit":  # بس is "but" only between two clauses
        return 2.0 * (after is None or _leaves_clause_open(before) or after.token.word in ("عشان", "علشان"))
    if signal == "alternative":  # ولا is "nor" after a negation, and forbids before a verb
        negated = any(role(unit) in ("no", "not") or unit.grammar.negated for unit in context.units[: context.index])
        return 2.0 * (talk.asks and before is not None and not negated and word.entry.lemma == "ولا")
    if after is None or is_attached(after):
        return 0.0
    if signal == "there":
        opens = context.opens_clause or bool(word.grammar.conjunction) or role(before or word) in ("copula", "not")
        return 3.0 * (opens and _is_new(context))
    if signal == "exception":
        return 2.0 * (after.entry.pos in ("noun", "name", "pron", "num") and not is_adjective(after.readings[-1]))
    if signal == "cause":
        return 2.0 * (is_nominal(after) and is_definite(after) and _ends_clause(context, 2))
    if signal in ("someone", "indefinite"):
        counted = before is not None and (is_nominal(before) or before.entry.pos in ("num", "det", "number"))
        acts = any((is_finite(r) and r.grammar.person == 3) or role(r) == "participle" for r in after.readings)
        return 2.0 * (not counted and acts)
    if signal == "wanting" and word.entry.lemma in ("ابي", "نبي") and not word.grammar.object:
        thing = after.entry.pos == "noun" and english_class(after) != "person" and after.grammar.mood == ""
        wanted = thing and not any(is_finite(other) or other.entry.pos == "adj" for other in after.readings[:2])
        return 4.0 * ((context.opens_clause or role(before or word) == "not") and (wanted or after.entry.pos == "num"))
    return 0.0


def _leaves_clause_open(word: Unit | None) -> bool:
    return word is not None and (sense(word) in ("I", "we", "remaining") or role(word) in ("copula", "wanting"))


def _is_new(context: Context) -> bool:
    """The next word is something not yet spoken of, as after "there is"."""
    noun, *rest = context.units[context.index + 1 : context.index + 3]
    if noun.entry.pos in ("pron", "num"):
        return role(noun) == "indefinite" or sense(noun) == "one"
    if noun.entry.pos != "noun" or is_definite(noun) or english_class(noun) in ("time", "place"):
        return False
    return not (rest and rest[0].entry.pos == "noun" and is_definite(rest[0]) and not is_attached(rest[0]))


def _ends_clause(context: Context, distance: int) -> bool:
    rest = context.units[context.index + distance : context.index + distance + 1]
    return not rest or rest[0].entry.pos in ("mark", "conj") or bool(rest[0].grammar.conjunction)
