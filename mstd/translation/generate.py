"""Writes ordered phrases as English words that point at their source."""

from collections.abc import Iterable
from functools import lru_cache

from mstd.languages.english import inflection
from mstd.languages.grammar import PLAIN, Unit
from mstd.languages.lexicon import CLOSED_CLASSES
from mstd.languages.wordlists import word_lists
from mstd.text.normalise import normalise
from mstd.translation.chunks import ANIMATE, Phrase
from mstd.translation.verbs import carried_subject, verb_group
from mstd.translation.words import Word
from mstd.tuples import build

_SYMBOLS = ("number", "link", "mark")
_LETTING = ("let", "lets", "letting")  # its object comes before the verb: "let you live"
_NO_SENSE = "-"
_MOST_OTHER_SENSES = 6


def generate(phrases: Iterable[Phrase]) -> list[Word]:
    words: list[Word] = []
    _write_all(phrases, words)
    return words


def _write_all(phrases: Iterable[Phrase], words: list[Word]) -> None:
    for phrase in phrases:
        (_write_verb if phrase.kind == "verb" else _write_phrase)(phrase, words)


def _write_phrase(phrase: Phrase, words: list[Word]) -> None:
    unit = phrase.head
    grammar = unit.grammar
    if grammar is not PLAIN:
        article = "the" if grammar.definite and unit.entry.pos == "noun" and not grammar.possessor else ""
        for text in (grammar.conjunction, grammar.preposition, article, grammar.possessor):
            if text:
                _add(text, unit, words)
    if phrase.before:
        _write_all(phrase.before, words)
    _add_sense(_form(phrase), unit, words)
    _write_ending(phrase, words)


def _form(phrase: Phrase) -> str:
    entry, grammar = phrase.head.entry, phrase.head.grammar
    sense = entry.senses[0]
    if pronoun := phrase.pronoun:
        if phrase.role == "subject":
            return pronoun.subject
        if phrase.role == "possessor" or (grammar.case == "genitive" and not grammar.preposition):
            return pronoun.possessive
        governed = grammar.preposition or phrase.role == "object" or grammar.case in ("object", "dative")
        return pronoun.object if governed else sense
    if grammar.number == "plural" and entry.pos in ("noun", "english"):
        head, of, rest = sense.partition(" of ")
        modifiers, space, noun = head.rpartition(" ")
        return f"{modifiers}{space}{inflection.plural(noun)}{of}{rest}"
    return sense


def _write_verb(phrase: Phrase, words: list[Word]) -> None:
    unit = phrase.head
    grammar = unit.grammar
    if conjunction := grammar.conjunction or ("if" if grammar.mood == "conditional" else ""):
        _add(conjunction, unit, words)
    if grammar.preposition and not (grammar.mood == "infinitive" and grammar.preposition in ("to", "for", "of")):
        _add(grammar.preposition, unit, words)
    if not (grammar.mood in ("hortative", "imperative") and phrase.subject and phrase.subject.pronoun):
        _write_all(phrase.before, words)
    person, plural = _agreement(phrase)
    if phrase.lead is not None:
        _add(phrase.lead, unit, words)
    elif not phrase.subject:
        _add("that" if grammar.mood == "participle" else carried_subject(grammar), unit, words)
    verb, space, rest = unit.entry.senses[0].partition(" ")
    auxiliaries, form = verb_group(verb, grammar, person, plural)
    for auxiliary in auxiliaries:
        _add(auxiliary, unit, words)
        if auxiliary in _LETTING and grammar.modal == "let" and phrase.after and phrase.after[0].role == "object":
            _write_phrase(phrase.after.pop(0), words)
    if rest and phrase.after and phrase.after[0].role == "object":
        _write_around_object(form, rest, phrase, words)
    else:
        _add_sense(f"{form}{space}{rest}", unit, words)
    _write_ending(phrase, words)


def _write_around_object(verb: str, rest: str, phrase: Phrase, words: list[Word]) -> None:
    """Some verbs take their object inside: "leave you alive", "slit his throat", "slit the throat of trader"."""
    target, lists = phrase.after[0], word_lists("en/grammar")
    last = rest.rpartition(" ")[2]
    owned = rest.removeprefix("the ") in lists["body_parts"]
    pieces: list[Word] = []
    _add_sense(f"{verb} {rest}", phrase.head, pieces)
    if target.pronoun and not (target.before or target.after) and (owned or last in lists["after_object"]):
        words += pieces[: len(verb.split())]
        target.role = "possessor" if owned else "object"
        _write_phrase(phrase.after.pop(0), words)
        words += pieces[-1 if owned else len(verb.split()) :]
    else:
        words += pieces
        if owned or (last in lists["payments"] and target.noun_class not in ANIMATE):
            _add("of", phrase.head, words)


def _agreement(verb: Phrase) -> tuple[int, bool]:
    subject, grammar = verb.subject, verb.head.grammar
    if subject is None:
        return grammar.person or 3, grammar.number == "plural"
    if pronoun := subject.pronoun:
        return pronoun.person, pronoun.plural
    return 3, subject.head.grammar.number == "plural" or subject.sense in ("people", "police")


def _write_ending(phrase: Phrase, words: list[Word]) -> None:
    unit = phrase.head
    if unit.grammar.object:
        _add(unit.grammar.object, unit, words)
    if phrase.after:
        _write_all(phrase.after, words)
    if unit.grammar.particle:
        _add(unit.grammar.particle, unit, words)


def _add(english: str, unit: Unit, words: list[Word]) -> None:
    """Words that come from a unit's features."""
    for text, lower in _pieces(english):
        words.append(build(Word, (text, lower, unit.start, unit.end, "dictionary", "", (), False)))


def _add_sense(english: str, unit: Unit, words: list[Word]) -> None:
    token, pos = unit.token, unit.entry.pos
    if pos in _SYMBOLS:
        words.append(build(Word, (token.text, token.word, token.start, token.end, "symbol", token.kind, (), False)))
    elif pos in ("english", "unknown") and token.word.isascii():
        text = token.text if english == token.word and not token.respelled else english
        words.append(build(Word, (text, english.lower(), unit.start, unit.end, "english", "", (), unit.respelled)))
    elif pos == "unknown":
        words.append(Word(english.title(), english.lower(), unit.start, unit.end, "transliterated"))
    elif english != _NO_SENSE:
        others = _other_senses(unit)
        pos = "" if pos == "english" else pos
        for text, lower in _pieces(english):
            words.append(build(Word, (text, lower, unit.start, unit.end, "dictionary", pos, others, unit.respelled)))
            others = ()


def _other_senses(unit: Unit) -> tuple[str, ...]:
    """A word that was read as a function word or a name keeps no look-alike readings."""
    entry = unit.entry
    if len(unit.readings) == 1 or entry.pos in CLOSED_CLASSES or entry.pos == "name":
        return entry.senses[1:]
    rivals = [other.senses[0] for other, _ in unit.readings if other is not entry and "rare" not in other.features]
    return tuple(dict.fromkeys((*entry.senses, *rivals)))[1 : max(len(entry.senses), _MOST_OTHER_SENSES)]


@lru_cache(maxsize=5_000)
def _pieces(english: str) -> tuple[tuple[str, str], ...]:
    return tuple((text, normalise(text)) for text in english.split())
