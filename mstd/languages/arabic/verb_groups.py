"""Folds particles and auxiliaries into the verbs that they serve."""

from collections.abc import Mapping
from itertools import zip_longest

from mstd.languages.arabic.phrases import (
    OBJECT_OF,
    PRONOUNS,
    SUBJECT_OF,
    Agreement,
    Phrase,
    is_imperfect,
    names_action,
    sense,
    supplied,
)
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Grammar, Unit
from mstd.languages.lexicon import Entry

_NEGATIONS = frozenset({"no", "not", "not-past", "not-future"})
_POSSESSOR_OF = {pronoun: possessor for possessor, pronoun in OBJECT_OF.items()}
_DAMMA = "\N{ARABIC DAMMA}"
_MOST_PARTICLES = 5


def fold_verb_groups(phrases: list[Phrase], verbs_by_action: Mapping[str, Entry]) -> list[Phrase]:
    folded: list[Phrase] = []
    for phrase, following in zip_longest(phrases, phrases[1:]):
        rest = None
        if phrase.kind == "verb":
            _prepare(phrase)
        elif phrase.role == "wanting":
            phrase = _wanting(phrase)
        elif phrase.role == "possession" and _says_has(folded, phrase, following):
            phrase = _having(phrase)
        elif phrase.role == "possession" and _follows_what_is_held(folded, phrase):
            phrase, rest = _having(phrase), folded.pop()
            phrase.begin_with(rest.conjunction)
            rest.head.grammar = rest.head.grammar._replace(conjunction="")
        elif phrase.role == "possession" and phrase.head.grammar.object:
            phrase.head.entry = phrase.head.entry._replace(senses=("with",))
        elif phrase.kind == "noun" and folded and (verb := _verb_of(phrase.head, verbs_by_action)):
            phrase, rest = _action(phrase, verb, folded)
        if phrase.kind == "verb":
            for _ in range(_MOST_PARTICLES):
                if phrase.conjunction or not folded or not _fold_one(folded, phrase):
                    break
        folded.append(phrase)
        if rest:
            folded.append(rest)
    return folded


def _prepare(verb: Phrase) -> None:
    unit = verb.head
    chosen = unit.grammar
    # The readings that differ from the chosen one in their subject alone.
    alike = (grammar for entry, grammar in unit.readings if entry is unit.entry and grammar[3:] == chosen[3:])
    verb.subjects = tuple(Agreement(*grammar[:3]) for grammar in alike) or (Agreement(*chosen[:3]),)
    if chosen.object in _POSSESSOR_OF and " the " in sense(unit):  # كسر رقبتك is "break your neck"
        owned = sense(unit).replace(" the ", f" {_POSSESSOR_OF[chosen.object]} ", 1)
        unit.entry = unit.entry._replace(senses=(owned, *unit.entry.senses[1:]))
        verb.aimed = chosen.object == "you"
        unit.grammar = chosen = chosen._replace(object="")
    passive = chosen.passive or sense(unit).startswith("be ")
    if passive and chosen.object in SUBJECT_OF and unit.entry.lemma.endswith(" علي"):
        verb.subjects = (PRONOUNS[SUBJECT_OF[chosen.object]],)  # اتنصب عليا is "I was swindled"
        unit.grammar = chosen = chosen._replace(object="")
    if verb.role == "negative-copula":
        unit.grammar = chosen._replace(tense="present", negated=True)
    elif chosen.tense == "past" and not chosen.object and unit.token.text.lstrip("وف\N{ARABIC FATHA}")[1:2] == _DAMMA:
        unit.grammar = chosen._replace(passive=True)
    elif chosen.negated and unit.token.word.lstrip("وف").startswith("لا"):
        verb.after_la = True
    elif chosen.negated and chosen.tense == "present" and any(subject.person == 2 for subject in verb.subjects):
        verb.after_la = unit.token.word.endswith("ش") and "بت" not in unit.token.word[:4]


def _wanting(phrase: Phrase) -> Phrase:
    """عايز and بدي are not verbs in Arabic, but are in English."""
    unit, grammar = phrase.head, phrase.head.grammar
    number = grammar.number or ("plural" if unit.entry.features.get("number") == "plural" else "singular")
    listed = {"2": 2, "3": 3}.get(unit.entry.features.get("person", ""))
    subjects = tuple(
        Agreement(person, number, grammar.gender)
        for person in (1, 2, 3)
        if person == (grammar.person or listed or person)
    )
    unit.entry = unit.entry._replace(pos="verb")
    unit.grammar = Grammar(*subjects[0], tense="present", conjunction=grammar.conjunction, object=grammar.object)
    return Phrase("verb", unit, [unit], "wanting", subjects=subjects)


def _says_has(before: list[Phrase], preposition: Phrase, following: Phrase | None) -> bool:
    if preposition.head.grammar.object not in SUBJECT_OF or following is None or following.conjunction:
        return False
    if preposition.head.entry.lemma == "مع" and before and before[-1].kind == "noun" and not before[-1].definite:
        return False
    has_verb = any(phrase.kind == "verb" and phrase.role != "copula" for phrase in before[-2:])
    return following.is_argument and not following.definite and not has_verb


def _follows_what_is_held(before: list[Phrase], preposition: Phrase) -> bool:
    """ابنك عندنا is "we have your son"."""
    if preposition.head.entry.lemma != "عند" or preposition.head.grammar.object not in ("me", "us"):
        return False
    if not before or preposition.conjunction or not (before[-1].is_argument and before[-1].definite):
        return False
    opens = len(before) == 1 or before[-2].kind in ("mark", "conjunction")
    return opens and before[-1].head.entry.pos == "noun"


def _having(phrase: Phrase) -> Phrase:
    """عندي, "at me", is "I have"."""
    grammar = phrase.head.grammar
    subject = PRONOUNS[SUBJECT_OF[grammar.object]]
    having = Grammar(*subject, tense="present", negated=grammar.negated, conjunction=grammar.conjunction)
    unit = supplied(phrase.head, "verb", "have", having)
    return Phrase("verb", unit, [unit], "having", subjects=(subject,))


def _verb_of(noun: Unit, verbs_by_action: Mapping[str, Entry]) -> Entry | None:
    return noun.entry if noun.grammar.mood == "gerund" else verbs_by_action.get(noun.entry.lemma)


def _action(phrase: Phrase, verb: Entry, folded: list[Phrase]) -> tuple[Phrase, Phrase | None]:
    """A verbal noun is a verb after تم, قام ب, a modal or ل. Returns it and the phrase that it governs."""
    unit, grammar, before = phrase.head, phrase.head.grammar, folded[-1]
    if phrase.units[0] is not unit or grammar.number or grammar.conjunction:
        return phrase, None
    carrier = folded[-2] if before.is_argument and len(folded) > 1 else before
    governed = grammar.object or OBJECT_OF.get(grammar.possessor, "")
    if before.role == "passive" and not grammar.preposition:
        own = folded.pop().head.grammar
        subject = PRONOUNS[SUBJECT_OF[governed]] if governed in SUBJECT_OF else Agreement(3, "singular", "n")
        found = own._replace(person=subject.person, number=subject.number, gender=subject.gender, passive=True)
        subjects: tuple[Agreement, ...] = (subject,)
    elif carrier.kind == "verb" and carrier.head.entry.lemma in ("قام", "قام ب") and grammar.preposition == "with":
        found, subjects = carrier.head.grammar._replace(object=governed), carrier.subjects
        if carrier is not before:
            before.begin_with(found.conjunction)
            found = found._replace(conjunction="")
        folded.pop(-1 if carrier is before else -2)
    elif before.kind == "verb" and sense(before.head) in word_lists().deserving and _is_bare_violence(phrase, verb):
        found, subjects = Grammar(mood="infinitive", passive=True), ()
    elif _leads_to_action(before, phrase, verb):
        found, subjects = Grammar(mood="infinitive", object=governed), ()
        if before.role == "impersonal":
            found, subjects = Grammar(1, "plural", tense="present", object=governed), (PRONOUNS["we"],)
    else:
        return phrase, None
    unit.entry, unit.grammar = verb, found
    rest = None
    if others := phrase.units[1:]:
        head = next((other for other in others if other.grammar.preposition == "of"), others[0])
        head.grammar = head.grammar._replace(preposition="")
        rest = Phrase("noun", head, others, definite=phrase.definite)
    return Phrase("verb", unit, [unit], subjects=subjects), rest


def _is_bare_violence(phrase: Phrase, verb: Entry) -> bool:
    grammar = phrase.head.grammar
    bare = len(phrase.units) == 1 and not (grammar.preposition or grammar.possessor)
    return bare and verb.senses[0] in word_lists().often_passive


def _leads_to_action(before: Phrase, phrase: Phrase, verb: Entry) -> bool:
    noun = phrase.head
    if not (noun.entry.pos == "verb" or names_action(noun.entry, verb)):
        return False
    preposition = noun.grammar.preposition
    if before.role == "impersonal" or (before.kind == "verb" and sense(before.head) in word_lists().intending):
        return preposition in ("", "with", "in", "to", "on")
    return preposition == "to" and len(phrase.units) + bool(noun.grammar.possessor) > 1


def _fold_one(folded: list[Phrase], verb: Phrase) -> bool:
    """Takes in the helper before the verb, or the one before its subject: لازم الناس يعرفوا."""
    place = -1
    if folded[-1].role == "that":
        return _drop_that(folded, verb)
    if len(folded) > 1 and not folded[-1].conjunction and (folded[-1].is_argument or _is_obliged(folded[-1])):
        place = -2
        if folded[-2].role not in ("impersonal", "copula", "future") and folded[-2].kind != "verb":
            return False
    helper = folded[place]
    if helper.role == "purpose" and is_imperfect(verb.head):
        helper.head.entry = helper.head.entry._replace(senses=("so that",))
    if helper.kind not in ("particle", "verb") or verb.head.grammar.mood in ("imperative", "infinitive"):
        return False
    grammar = _after_verb(helper, verb, place == -1) if helper.kind == "verb" else _after_particle(helper, verb)
    if grammar is None:
        return False
    verb.head.grammar = grammar
    if grammar.mood == "infinitive":
        return False
    del folded[place]
    if place == -2 and folded[-1].kind == "other":
        folded.pop()
        place = -1
    (verb if place == -1 else folded[-1]).begin_with(helper.conjunction)
    return True


def _is_obliged(phrase: Phrase) -> bool:
    """The عليك of يجب عليك أن."""
    return phrase.head.entry.lemma == "علي" and bool(phrase.head.grammar.object)


def _drop_that(folded: list[Phrase], verb: Phrase) -> bool:
    """أن only joins an imperfect to the modal or the verb before it, and before a perfect it is إن "if"."""
    that = folded[-1]
    if verb.head.grammar.tense == "past":
        that.head.entry, that.role = that.head.entry._replace(senses=("if",)), "condition"
        return False
    for helper in folded[-3:-1]:
        if helper.role in ("impersonal", "warning") or (helper.kind == "verb" and _controls(helper)):
            folded.pop()
            return True
    if len(folded) > 1 and _is_obliged(folded[-2]) and verb.head.grammar.mood == "":  # عليك أن تدفع
        folded.pop()
        verb.begin_with(folded.pop().conjunction)
        verb.head.grammar = verb.head.grammar._replace(modal="must")
    return False


def _controls(verb: Phrase) -> bool:
    return verb.role == "wanting" or sense(verb.head) in word_lists().controlling


def _after_particle(particle: Phrase, verb: Phrase) -> Grammar | None:
    grammar, role, imperfect = verb.head.grammar, particle.role, is_imperfect(verb.head)
    if role in _NEGATIONS:
        verb.after_la = role == "no"
        tense = "past" if role == "not-past" else "future" if role == "not-future" else grammar.tense
        return grammar._replace(negated=True, tense=tense)
    if role in ("emphasis", "interrogative") or (role == "perhaps" and not imperfect):
        return grammar
    if not imperfect:
        return None
    if role == "future":
        return grammar._replace(tense="future")
    if role == "progressive":
        return grammar._replace(tense="present", aspect="progressive")
    if role in ("perhaps", "impersonal") and not grammar.modal:
        return grammar._replace(modal=sense(particle.head), tense="present")
    if role in ("let-us", "urging") and grammar[:2] == (1, "plural"):
        return grammar._replace(mood="hortative", tense="")
    if role == "warning":
        return grammar._replace(person=2, gender="", mood="imperative", tense="", negated=True)
    return None


def _after_verb(helper: Phrase, verb: Phrase, adjacent: bool) -> Grammar | None:
    first, grammar = helper.head.grammar, verb.head.grammar
    shared = tuple(one for one in verb.subjects if any(_alike(one, other, adjacent) for other in helper.subjects))
    if helper.role == "copula" and shared and first.tense == "past":
        verb.subjects = shared
        return _in_the_past(verb.head, verb.role)._replace(negated=first.negated or grammar.negated)
    if grammar.tense != "present" or grammar.modal or not _controls(helper):
        return None
    if sense(helper.head) == "be able" and shared and first.mood == "":
        verb.subjects = shared
        return grammar._replace(modal="can", tense=first.tense, negated=first.negated)
    if shared or (first.object and adjacent) or (helper.role == "wanting" and not adjacent):
        helper.subjects = shared if shared and adjacent and not first.object else helper.subjects
        return Grammar(mood="infinitive", negated=grammar.negated, object=grammar.object, passive=grammar.passive)
    return None


def _alike(one: Agreement, other: Agreement, adjacent: bool) -> bool:
    """A verb before its subject stays singular."""
    return one.person == other.person and (one.number == other.number or not adjacent)


def _in_the_past(verb: Unit, role: str) -> Grammar:
    """كان before another verb."""
    grammar = verb.grammar
    if grammar.tense == "future":
        return grammar._replace(tense="past", modal="be going to")
    if grammar.tense == "past":
        return grammar._replace(aspect="perfect")
    lasting = role in ("wanting", "having") or grammar.modal or sense(verb) in word_lists().states
    return grammar._replace(tense="past", aspect="" if lasting else "progressive")
