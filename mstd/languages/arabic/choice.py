"""Picks each word's reading from how it was typed and from its neighbours."""

from mstd.languages.arabic.context import Context
from mstd.languages.arabic.phrases import (
    NAMES,
    PRONOUNS,
    english_class,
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
from mstd.languages.arabic.spoken_choice import restore_first_person, spoken_fit
from mstd.languages.arabic.talk import SHORT_SENTENCE, Talk
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Reading, Unit
from mstd.languages.lexicon import CLOSED_CLASSES

_RANK, _LAST_RANK = 0.3, 4  # each place down the analyser's list costs this much, so far
_OUT_OF_PLACE = 0.7  # a dialect's word in prose
_LONG_SENTENCE = 15
_SHADDA = "\N{ARABIC SHADDA}"
_BEFORE_IMPERFECT = frozenset(
    {"not-past", "not-future", "future", "progressive", "let-us", "urging", "warning", "purpose", "otherwise"}
    | {"instead", "choice"}
)
_BEFORE_VERB = frozenset({"not", "perhaps", "emphasis", "relative", "condition", "oath", "time"})
_AGENTS = frozenset({"person", "group", "name"})
_SETTLED = CLOSED_CLASSES | {"adv", "intj", "phrase"}
_NEEDS_VERB = frozenset({"future", "progressive", "let-us", "purpose", "wanting"})


def choose_readings(units: list[Unit], talk: Talk | None) -> None:
    last_verb = None
    careful = any(unit.token.text.endswith("ة") for unit in units)
    for index, unit in enumerate(units):
        if talk and index:
            restore_first_person(units[index - 1], unit, is_last=index + 1 == len(units))
        if len(unit.readings) > 1:
            unit.choose(_best(unit, Context(units, index, last_verb, talk), careful))
        if is_finite(unit):
            last_verb = unit
            if talk and _lacks_me(unit, units[index + 1 : index + 2]):
                unit.readings = [Reading(entry, grammar._replace(object="me")) for entry, grammar in unit.readings]
                unit.grammar = unit.grammar._replace(object="me")
        elif unit.entry.pos in ("mark", "conj"):
            last_verb = None


def _lacks_me(verb: Unit, following: list[Unit]) -> bool:
    """The على of a verb's entry is عليّ if it has nothing to govern: نصبوا علي."""
    if not verb.entry.lemma.endswith(" علي") or verb.grammar.object or verb.grammar.person == 1:
        return False
    return all(is_attached(unit) or unit.entry.pos in ("mark", "conj", "adv", "adp") for unit in following)


def _best(unit: Unit, context: Context, careful: bool) -> Reading:
    best, highest = unit.readings[0], -100.0
    # Context may choose between two function words, but makes no verb of one: لم is not "he gathered".
    settled = best.entry.pos in _SETTLED and role(best) not in _NEEDS_VERB
    for rank, reading in enumerate(unit.readings):
        score = _spelling(unit.token.text, reading, careful) - _RANK * min(rank, _LAST_RANK)
        if not (settled and reading.entry.pos in ("verb", "adj")):
            score += _fit(reading, unit, context)
        if context.talk:
            score += spoken_fit(reading, unit, context, context.talk)
        elif len(context.units) > SHORT_SENTENCE and "dialect" in reading.entry.features:
            score -= _OUT_OF_PLACE
        if score > highest:
            best, highest = reading, score
    return best


def _fit(reading: Reading, unit: Unit, context: Context) -> float:
    if is_finite(reading):
        return _verb(reading, unit, context)
    if is_adjective(reading):
        return _adjective(reading, unit, context)
    if reading.grammar.preposition == "with" and sense(reading) in word_lists().times and not is_definite(reading):
        after = context.after  # بفجر المدرسة is not "at the dawn of the school"
        return -1.5 * (after is not None and after.grammar.definite and not _is_time(after))
    if reading.grammar.preposition == "in":  # فالبيت is "so the house" only where it starts a clause
        return 1.0 * (context.before is not None and not context.verb_follows())
    if reading.entry.pos == "adp" and reading.grammar.object == "him" and unit.token.text[-1] == "ه":
        return 0.7 * is_nominal(unit.readings[0])  # فيه, not فئة
    if reading.grammar.possessor == "his" and unit.readings[0].grammar.gender == "f":
        return 0.7 * (english_class(reading) == "person")  # ابنه is "his son" sooner than a misspelled ابنة
    if reading.grammar.possessor in ("my", "your") and sense(reading) in word_lists().household:
        return 1.5
    if reading.grammar.possessor == "my" and is_adjective(unit.readings[0]):
        return _mine(reading, context)
    if reading.entry.pos == "name":
        return _name(unit, context)
    if reading.entry.pos == "adv" and unit.readings[0].entry.pos == "adp":  # على ايدي: "at my hands", or "by"
        return 1.0 * (context.after is None or not is_nominal(context.after) or is_attached(context.after))
    if reading.entry.pos == "adp":
        return _preposition(reading, unit, context)
    return _function_word(reading, context) if "role" in reading.entry.features else 0.0


def _is_time(word: Unit) -> bool:
    return english_class(word) == "time" or sense(word) in word_lists().times


def _spelling(typed: str, reading: Reading, careful: bool) -> float:
    """The normaliser folds away letters that tell words apart. A careful writer has used ة, so means ه by ه."""
    entry, grammar = reading
    if typed.startswith(("وأ", "وإ")) and not grammar.conjunction and entry.pos in ("noun", "adj", "name"):
        return -2.0
    if _SHADDA in typed and is_finite(reading) and not typed.startswith("أ"):
        return 1.5 * (len(entry.lemma) == 3 and entry.lemma[1] + _SHADDA in typed[:-1] and typed[-1] != "ة")  # فجّر
    if typed[-1] == "ة":
        return -3.0 if grammar.possessor or grammar.object or entry.pos == "pron" else 0.0
    if typed[-1] == "ى":
        return -2.0 if grammar.possessor or grammar.object or entry.pos == "name" else 0.0
    if typed[-1] == "ه" and careful:
        return -1.0 if grammar.gender == "f" and not (grammar.possessor or grammar.object) else 0.0
    if entry.pos == "verb" and typed.lstrip("وف").startswith("أ"):
        size = len(entry.lemma.partition(" ")[0])  # only form IV, of four letters, begins with a real hamza
        joining_alif = (grammar.mood == "imperative" and size != 4) or (grammar.tense == "past" and size > 4)
        return -2.5 if joining_alif else 0.0
    return 0.0


def _verb(reading: Reading, unit: Unit, context: Context) -> float:
    grammar, before = reading.grammar, context.before
    score = 0.0
    if _names_subject(context.after):
        score = 1.0 * (grammar.object == "you" and grammar.person == 3 and unit.readings[0].grammar.person == 1)
    elif _is_me_to_you(reading, unit.readings[0], before) or _is_own_doing(reading, unit, context):
        score = 1.5
    if grammar.object in ("me", "us", "you") and sense(reading) == "die":  # هيموتني is from موّت
        score -= 2.0
    if grammar.passive and grammar.tense == "past" and sense(reading) in word_lists().often_passive:
        score += 1.0
    if before is not None and not grammar.conjunction:
        pos, signal = before.entry.pos, role(before)
        if signal in _BEFORE_IMPERFECT or pos == "aux":
            return score + (2.0 if is_imperfect(reading) else -1.0)
        if signal in _BEFORE_VERB:
            return score + (-1.0 if grammar.mood == "imperative" else 2.0 if _is_plain(reading, unit) else 0.5)
        if signal == "question" and pos == "adv" and grammar[:2] == (1, "singular") and is_imperfect(reading):
            return score + 1.5 * (
                unit.readings[0].grammar.tense == "past" and not _names_subject(context.after)
            )  # كيف أبلغ
        if signal in ("no", "that") and is_imperfect(reading) and not before.grammar.person:
            return score + 1.5
        if pos in ("det", "num", "number") and not (is_imperfect(reading) or before.entry.features.get("class")):
            return -1.0
        if (pos == "adp" and not before.grammar.object) or signal == "vocative":
            return -3.0
        if before.entry.lemma == "قام" and unit.token.word.startswith("ب"):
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


def _names_subject(after: Unit | None) -> bool:
    """The الله of أحرقكم الله. A bare name there is more often the person addressed."""
    if after is None or not is_nominal(after) or not after.token.word.startswith("ال"):
        return False
    return english_class(after) in _AGENTS or sense(after) == "God"


def _is_own_doing(verb: Reading, unit: Unit, context: Context) -> bool:
    """اجي is "I come" and اخاف "I fear", unless a noun beside them could be the subject of a perfect."""
    if verb.grammar.person != 1 or not is_imperfect(verb) or unit.readings[0].grammar.tense != "past":
        return False
    if sense(verb) not in word_lists().states and sense(verb) not in word_lists().own_doings:
        return False
    beside = (word for word in (context.before, context.after) if word is not None)
    named = any(is_nominal(word) and not is_attached(word) and english_class(word) in _AGENTS for word in beside)
    return unit.token.word.lstrip("وف").startswith("ا") and not named


def _is_me_to_you(verb: Reading, first: Reading, before: Unit | None) -> bool:
    """احرقك is far more often "I burn you" than "he burned you", unless another subject has just been named."""
    if verb.grammar.person != 1 or verb.grammar.object != "you":
        return False
    if before is not None and (role(before) == "relative" or (before.entry.pos, before.grammar.person) == ("conj", 3)):
        return False
    return first.grammar.object.endswith("you") or (first.grammar.possessor == "your" and not verb.grammar.mood)


def _is_plain(verb: Reading, unit: Unit) -> bool:
    """No everyday noun is a better reading."""
    first = unit.readings[0]
    return first.entry.pos == "verb" or is_imperfect(verb) or names_action(first.entry, verb.entry)


def _command(reading: Reading, unit: Unit, context: Context) -> float:
    lists, last, after = word_lists(), context.last_verb, context.after
    if last is not None and reading.grammar.conjunction:
        return 2.0 if last.grammar.mood == "imperative" and sense(reading) not in lists.states else 0.0
    commanded = last is not None and last is context.before and last.grammar.mood == "imperative"
    if commanded and reading.grammar.object in ("me", "us"):
        return 2.0
    if not context.opens_clause or role(context.before or reading) in ("that", "time"):
        return 0.0
    if sense(reading) in lists.requests and (reading.grammar.object in ("me", "us") or is_finite(unit.readings[0])):
        return 2.0 * (reading.grammar.object in ("me", "us") or after is None or not is_nominal(after))
    if sense(reading) in lists.orders and not _names_subject(after) and not unit.token.text.startswith("أ"):
        return 2.0
    rival = unit.readings[0]
    if not is_imperfect(rival) or sense(rival) in lists.states or unit.token.text.startswith("أ"):
        return 0.0
    return 0.0 if after is not None and after.grammar.possessor == "your" else 1.0


def _perfect(reading: Reading, unit: Unit, context: Context) -> float:
    """Most perfects are spelled like a noun: قتل is "killed" and "killing"."""
    rival, before, after, last = unit.readings[0], context.before, context.after, context.last_verb
    if rival.entry.pos == "verb":
        return 0.0
    leads_somewhere = after is not None and after.entry.pos == "adp" and not reading.grammar.object
    if leads_somewhere and context.opens_clause and sense(reading) in word_lists().intransitive:
        return 1.0
    if rival.entry.pos != "noun":
        return 0.0
    if not names_action(rival.entry, reading.entry):
        grammar = reading.grammar
        bare = not (grammar.object or grammar.conjunction or grammar.passive or last or context.verb_follows())
        return 1.3 * (bare and after is not None and before is not None and _is_whole_person(before))
    if reading.grammar.conjunction and last is not None:
        return 1.3 * (last.grammar.tense == "past" and last.grammar.number == reading.grammar.number)
    if before is not None and after is not None and after.grammar.possessor and _is_whole_person(before):
        return 1.3
    if last is not None or context.verb_follows() or (after is None and not reading.grammar.object):
        return 0.0
    if context.opens_clause:
        return 0.0 if after is not None and is_adjective(after) and not after.grammar.definite else 1.3
    if before is None or reading.grammar.conjunction:
        return 0.0
    whole = is_definite(before) or sense(before) in word_lists().lone_people or before.entry.pos in ("adv", "pron")
    return 1.3 * whole


def _is_whole_person(unit: Unit) -> bool:
    return (is_definite(unit) and english_class(unit) == "person") or sense(unit) in word_lists().lone_people


def _mine(noun: Reading, context: Context) -> float:
    """زوجي is "my husband" or "marital", and an adjective needs a noun to qualify."""
    before = context.before
    if before is not None and is_nominal(before) and not is_attached(noun):
        return 1.5 * (english_class(before) == "person" and before.grammar.number == "plural")
    governed = before is not None and (before.entry.pos == "adp" or (is_finite(before) and not role(before)))
    return 1.5 * (governed or bool(noun.grammar.preposition) or english_class(noun) == "person")


def _preposition(reading: Reading, unit: Unit, context: Context) -> float:
    """علي and لدي hide the pronoun "me", where no noun follows or the clause says what someone has."""
    if reading.grammar.object != "me" or unit.readings[0].grammar.object:
        return 0.0
    after = context.after
    if after is None or is_attached(after) or after.entry.pos in ("adp", "conj", "adv"):
        return 1.2
    return 1.2 * (role(reading) == "possession" and context.opens_clause and not is_definite(after))


def _adjective(reading: Reading, unit: Unit, context: Context) -> float:
    before, grammar = context.before, reading.grammar
    if before is None or is_attached(reading) or grammar.possessor or not (is_nominal(before) or is_adjective(before)):
        return 0.0
    if grammar.definite != is_definite(before) or (grammar.number == "plural" and before.grammar.number != "plural"):
        return 0.0
    rival = unit.readings[0].entry
    if grammar.case != before.grammar.case or (rival.lemma == reading.entry.lemma + "ي" and rival.pos == "noun"):
        return 0.0  # روسيا is not "Russian", nor شرطي "conditional"
    if before.grammar.number == "plural" and grammar.number != "plural" and grammar.gender != "f":
        return 0.0
    agrees = may_be_feminine(before) if grammar.gender == "f" else before.grammar.gender != "f"
    return 1.0 if agrees and before.entry.pos not in NAMES else 0.0


def _name(unit: Unit, context: Context) -> float:
    """علي is Ali, unless a noun follows for it to govern."""
    before, after = context.before, context.after
    if before is not None and (sense(before) in word_lists().titles or role(before) == "vocative"):
        return 1.0
    if unit.readings[0].entry.pos != "adp":
        return 1.5 * (after is not None and after.entry.pos == "name" and _is_first_name(unit, after))
    governed = before is not None and before.entry.pos == "adp"
    return 1.0 * (governed or (after is not None and is_finite(after)) or (before or unit).entry.pos == "name")


def _is_first_name(unit: Unit, surname: Unit) -> bool:
    """جمال before a surname is Jamal, but before a country it is "beauty"."""
    return not (is_attached(surname) or unit.grammar.definite or vocabulary().info(sense(surname).lower()))


def _begins_predicate(word: Reading) -> bool:
    """What follows الي "who" and never إلى "to": الي زيك, الي ما يعرف."""
    return word.entry.pos in ("adp", "part", "aux") and not word.grammar.conjunction


def _function_word(reading: Reading, context: Context) -> float:
    signal, features, before = role(reading), reading.entry.features, context.before
    following = context.next_readings
    if signal == "emphasis" and "rare" not in features:  # فقد is also "he lost"
        return 0.0 if any(map(is_finite, following)) else -2.0
    if signal == "partitive":
        return 1.0 if following and is_definite(following[0]) and not is_attached(following[0]) else -0.5
    if signal in _NEEDS_VERB and role(before or reading) != "vocative":
        if reading.grammar.person and reading.entry.pos == "part":  # لازمهم also takes a noun
            return 1.0
        person = int(features.get("person", 1)) if signal == "wanting" and "rare" in features else 0
        if reading.grammar.object:  # أبيك تجي
            person = {"you": 2, "him": 3, "her": 3, "them": 3}.get(reading.grammar.object, 1)
        if any(is_imperfect(verb) and person in (0, verb.grammar.person) for verb in following):
            return 2.5
        return -2.0 if reading.entry.pos == "part" or "rare" in features else 0.0
    if features.get("class") == "after":
        if before is None:
            return 1.0 * any(is_finite(verb) and verb.grammar.number == "plural" for verb in following[:1])
        return 1.0 * (before.grammar.definite and not is_attached(reading))
    if "rare" not in features:
        return 0.0
    if signal == "question":
        governed = before is not None and before.entry.pos in ("adp", "det") and not before.grammar.object
        # Written Arabic negates the present with لا, so in a long sentence ما يريد is "what he wants".
        written = (
            len(context.units) > _LONG_SENTENCE and context.after is not None and context.after.token.word[0] == "ي"
        )
        governed |= written and before is not None and (is_finite(before) or role(before) in ("that", "demonstrative"))
        governed |= bool(reading.grammar.preposition) if context.talk else is_attached(reading)
        return 1.0 * (governed or (bool(following) and following[0].entry.pos == "pron"))
    if signal == "alternative" and reading.entry.lemma == "ام":
        return 1.0 * (bool(following) and following[0].entry.pos in ("part", "conj", "adp"))
    if signal == "relative":
        if following and reading.entry.lemma == "الي" and _begins_predicate(following[0]):
            return 1.5
        return 1.0 * (bool(following) and all(map(is_finite, following)))
    if signal == "choice":
        return 1.5 * (bool(following) and all(map(is_finite, following)) and is_imperfect(following[0]))
    if signal == "indefinite":  # حد is a limit only with a preposition or a word that qualifies it
        qualified = bool(following) and (is_nominal(following[0]) or is_adjective(following[0]))
        governed = is_attached(reading) or (before is not None and sense(before) in ("to", "on"))
        return 1.5 * (not governed and not (qualified and not is_attached(following[0])))
    return 1.5 * (signal == "emphasis" and context.opens_clause)
