"""Folds into a verb the words that only serve it: auxiliaries, negation, and the noun before చేయు or అవు."""

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.words import LISTS, role
from mstd.languages.wordlists import word_lists

_THINGS = frozenset({"person", "animal", "group", "location", "body", "food", "plant", "time", "name"})
_HABIT = Grammar(tense="present")


def fold_verb(host: Unit, verb: Unit) -> bool:
    """Whether the verb, or the auxiliary, became part of the word before it."""
    if host.entry.pos == "verb":
        grammar = _with_auxiliary(host.grammar, verb)
        if grammar is not None:
            host.grammar = grammar
        return grammar is not None
    if host.entry.pos == "det" and " " in verb.entry.lemma:  # its noun is now inside the verb
        host.readings, host.entry, host.grammar = verb.readings, verb.entry, verb.grammar
        return True
    is_done = verb.entry.senses[0] == "be over" and host.entry.senses[0] in LISTS["active"]
    return (is_done or role(verb.entry) in ("do", "become")) and _make_verb(host, verb)


def _with_auxiliary(main: Grammar, auxiliary: Unit) -> Grammar | None:
    kind, grammar = role(auxiliary.entry), auxiliary.grammar
    if main.modal == "must" and main.conjunction == "that":
        main = Grammar(mood="infinitive")
    if main.mood == "infinitive" and auxiliary.entry.senses[0] == "see" and grammar.mood != "imperative":
        return grammar._replace(modal="try to", aspect="")  # "they are looking to kill"
    if main.preposition or main.conjunction:
        return None
    if main == _HABIT and kind == "be" and grammar.negated:
        return Grammar(tense="future", negated=True)  # వదిలేది లేదు, "there is no letting go"
    if main.mood in ("infinitive", "gerund") and kind == "prohibitive":
        return Grammar(person=2, mood="imperative", negated=True)
    if main.mood == "infinitive" and kind == "forbidding":
        return Grammar(modal="must", negated=True)
    if main.mood == "infinitive" and kind == "be" and grammar.negated and not grammar.mood:
        return grammar._replace(tense="present", modal="can") if grammar.person else grammar._replace(tense="past")
    if main.mood == "gerund" and kind == "be":
        return grammar._replace(aspect="progressive", passive=main.passive)
    if main.mood == "converb" and not main.negated and kind in ("completive", "be"):
        return grammar._replace(aspect="perfect" if kind == "be" else grammar.aspect, passive=main.passive)
    if main.mood in ("infinitive", "hortative") and kind in ("wish", "be") and not grammar.negated:
        # "There is the wish to go" is said of oneself.
        wisher = grammar._replace(person=1, number="singular", gender="") if kind == "be" else grammar
        return wisher._replace(modal="want to", aspect="")
    if main.modal == "must" and not main.tense and (kind == "be" or (kind == "come" and grammar.gender == "n")):
        return main._replace(tense=grammar.tense, negated=grammar.negated)
    return None


def _make_verb(noun: Unit, light: Unit) -> bool:
    """కిడ్నాప్ చేయు is "kidnap", and కిడ్నాప్ అవు "be kidnapped"."""
    entry, own, becomes = noun.entry, noun.grammar, role(light.entry) == "become"
    if entry.pos not in ("noun", "english", "adj") or own.preposition or own.case not in ("", "oblique"):
        return False
    denies_kind = (light.grammar.tense, light.grammar.negated) == ("present", True) and entry.pos == "noun"
    if becomes and (denies_kind or entry.senses[0] in LISTS["inert"]):
        return False
    verb = _as_verb(entry.senses[0], becomes, borrowed=entry.pos == "english")
    if verb is None or (entry.pos == "adj" and becomes):
        return False
    others = [other for sense in entry.senses[1:] if (other := _as_verb(sense, becomes, borrowed=False))]
    action = verb.partition(" ")[0]
    passive = becomes and action not in word_lists("en/grammar")["intransitive"] and action not in LISTS["active"]
    grammar = light.grammar._replace(passive=True) if passive else light.grammar
    noun.readings = (Reading(Entry(f"{entry.lemma} {light.entry.lemma}", "verb", (verb, *others)), grammar),)
    noun.choose(noun.readings[0])
    return True


def _as_verb(sense: str, becomes: bool, borrowed: bool) -> str | None:
    english = vocabulary()
    for lemma in english.lemmas(sense):
        info = english.info(lemma)
        if info and "v" in info.pos:
            mainly_noun = info.pos[0] != "v" and info.kind in _THINGS
            if (mainly_noun and (becomes or not borrowed)) or (becomes and info.pos[0] == "a"):
                return None
            return lemma
    return None
