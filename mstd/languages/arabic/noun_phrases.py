"""Groups words into phrases, and puts each noun phrase in English order."""

from dataclasses import dataclass, field

from mstd.languages.arabic.phrases import (
    NAMES,
    OBJECT_OF,
    PRONOUNS,
    Agreement,
    Kind,
    Phrase,
    english_class,
    is_adjective,
    is_attached,
    is_definite,
    is_finite,
    is_nominal,
    may_be_feminine,
    role,
    sense,
    supplied,
)
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.english.inflection import past_participle, present_participle
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import PLAIN, Grammar, Unit

_KINDS: dict[str, Kind] = {"part": "particle", "aux": "particle", "conj": "conjunction", "mark": "mark", "pron": "noun"}
_NUMBERS = frozenset({"num", "number"})
_LEADING = _NUMBERS | {"det"}
_SUBJECT_PRONOUNS = {agreement: english for english, agreement in PRONOUNS.items()}


@dataclass(slots=True)
class _Term:
    """One noun of an idafa, with the words that belong to it."""

    leading: list[Unit]
    noun: Unit
    adjectives: list[Unit] = field(default_factory=list)
    trailing: list[Unit] = field(default_factory=list)

    @property
    def takes_possessor(self) -> bool:
        noun = self.noun
        if noun.grammar.number == "plural" and noun.token.word.endswith(noun.entry.lemma + "ون"):
            return False  # it would have lost its ن
        return not (is_definite(noun) or self.adjectives or self.trailing or noun.grammar.case or noun.grammar.object)


def chunk(units: list[Unit]) -> list[Phrase]:
    units = _fold_particles(units)
    phrases: list[Phrase] = []
    index = 0
    while index < len(units):
        unit = units[index]
        if is_nominal(unit) or unit.entry.pos in _LEADING or (unit.grammar.definite and is_adjective(unit)):
            phrase, index = _noun_phrase(units, index)
            phrases.append(phrase)
            continue
        index += 1
        kind: Kind = "verb" if is_finite(unit) else _KINDS.get(unit.entry.pos, "other")
        phrase = Phrase.of("adjective" if is_adjective(unit) else kind, unit)
        phrase.definite = unit.entry.pos == "pron"
        phrases.append(phrase)
        if phrase.kind == "adjective" and index < len(units) and role(units[index]) == "degree":
            phrase.units.insert(0, units[index])
            index += 1
        elif kind == "conjunction" and unit.grammar.person:
            phrases.append(_detach_subject(unit))
        elif sense(unit) == "who" and len(phrases) > 1 and _is_thing(phrases[-2]) and not is_attached(unit):
            unit.entry = unit.entry._replace(senses=("which",))
    return phrases


def _is_thing(phrase: Phrase) -> bool:
    return phrase.kind == "noun" and english_class(phrase.units[-1]) not in ("person", "group", "name", "")


def _fold_particles(units: list[Unit]) -> list[Unit]:
    """A preposition, و, يا or ال that stands alone becomes what it would be if it were joined to the next word."""
    folded: list[Unit] = []
    for unit in units:
        if unit.grammar.mood == "participle":
            _as_adjective(unit)
        if unit.grammar.preposition == "with" and (_is_venue(unit) or english_class(unit) in ("name", "time")):
            unit.grammar = unit.grammar._replace(preposition="in")
        if folded and sense(folded[-1]) == "day" and sense(unit).istitle() and sense(unit) in word_lists().times:
            day = folded.pop().grammar  # يوم الجمعة is "on Friday"
            unit.grammar = Grammar(conjunction=day.conjunction, preposition=day.preposition or "on")
        elif folded and role(unit) == "there" and role(folded[-1]) == "not":
            unit.entry = unit.entry._replace(senses=("there is no",))
            unit.grammar = Grammar(conjunction=folded.pop().grammar.conjunction)
        elif folded and _is_manner(folded[-1], unit):
            unit.entry = unit.entry._replace(pos="adv", senses=(_adverb(sense(unit)),))
            unit.grammar = Grammar(conjunction=folded.pop().grammar.conjunction)
        elif folded and (grammar := _joined(folded[-1], unit)):
            unit.grammar = grammar
            folded.pop()
        if unit.grammar.preposition == "on" and _is_venue(unit) and _has_moved(folded):  # رحت عالسوق
            unit.grammar = unit.grammar._replace(preposition="to")
        folded.append(unit)
    return folded


def _is_venue(noun: Unit) -> bool:
    return english_class(noun) == "place" or sense(noun) in word_lists().venues


def _has_moved(before: list[Unit]) -> bool:
    return any(is_finite(unit) and sense(unit) in word_lists().moving for unit in before[-3:])


def _is_manner(noun: Unit, adjective: Unit) -> bool:
    """بشكل مستمر, "in a continuous form", is "continuously"."""
    if noun.grammar.preposition != "with" or noun.entry.lemma not in word_lists().manners or is_definite(noun):
        return False
    return adjective.entry.pos == "adj" and not is_definite(adjective) and not is_attached(adjective)


def _adverb(adjective: str) -> str:
    spellings = (f"{adjective}ly", f"{adjective}ally", f"{adjective[:-1]}ily", f"{adjective[:-1]}y")
    return next((adverb for adverb in spellings if vocabulary().info(adverb)), adjective)


def _as_adjective(participle: Unit) -> None:
    """Where the dictionary has only its verb, it makes the English from that: مسروق is "stolen"."""
    if participle.entry.pos == "verb":
        verb, space, rest = sense(participle).partition(" ")
        form = past_participle(verb) if participle.grammar.passive else present_participle(verb)
        english = rest if verb == "be" and rest else form + space + rest
        participle.entry = participle.entry._replace(pos="adj", senses=(english,))
    participle.grammar = participle.grammar._replace(mood="", passive=False)


def _joined(particle: Unit, word: Unit) -> Grammar | None:
    pos, own, grammar = particle.entry.pos, particle.grammar, word.grammar
    if pos not in ("adp", "conj", "part") or grammar.conjunction or word.entry.pos in ("mark", "link", "english"):
        return None
    if pos == "conj":
        return grammar._replace(conjunction="and") if particle.entry.lemma == "و" else None
    if is_finite(word) or word.entry.pos in ("adp", "conj", "part", "aux") or own.object or own.negated:
        return None
    if pos == "adp":
        preposition = f"{sense(particle)} {grammar.preposition}".rstrip()
        return grammar._replace(conjunction=own.conjunction, preposition=preposition)
    if role(particle) == "vocative":
        return grammar._replace(conjunction=own.conjunction, case="vocative")
    if role(particle) == "article":
        return grammar._replace(conjunction=own.conjunction, preposition=own.preposition, definite=True)
    return None


def _detach_subject(conjunction: Unit) -> Phrase:
    """أنه is "that he"."""
    grammar = conjunction.grammar
    conjunction.grammar = Grammar(conjunction=grammar.conjunction)
    english = "you" if grammar.person == 2 else _SUBJECT_PRONOUNS.get(Agreement(*grammar[:3]), "he")
    phrase = Phrase.of("noun", supplied(conjunction, "pron", english))
    phrase.definite = True
    return phrase


def _noun_phrase(units: list[Unit], start: int) -> tuple[Phrase, int]:
    opening = units[start].grammar
    term, index = _term(units, start)
    terms = [term]
    while index < len(units) and not is_attached(unit := units[index]):
        if (is_adjective(unit) or _is_attribute(term, unit)) and (owner := _qualified(terms, unit)):
            owner.adjectives.insert(0, unit)
        elif role(unit) == "degree" and term.adjectives:
            term.adjectives.insert(0, unit)
        elif role(unit) == "demonstrative" and is_definite(term.noun) and not _begins_term(units, index):
            term.leading.append(unit)
        elif _in_apposition(term, units, index):
            term.trailing.append(unit)
        elif term.takes_possessor and _is_possessor(term, units, index):
            term, index = _term(units, index)
            terms.append(term)
            continue
        else:
            break
        index += 1
    definite = is_definite(term.noun) or role(term.noun) == "demonstrative"
    head = terms[0].noun
    if head is not units[start]:
        head.grammar = head.grammar._replace(
            conjunction=opening.conjunction, preposition=opening.preposition, case=opening.case or head.grammar.case
        )
    return Phrase("noun", head, _in_english_order(terms, definite), definite=definite), index


def _term(units: list[Unit], start: int) -> tuple[_Term, int]:
    index = start
    while units[index].entry.pos in _LEADING and _begins_term(units, index):
        index += 1
    return _Term(units[start:index], units[index]), index + 1


def _begins_term(units: list[Unit], index: int) -> bool:
    """A determiner or a number goes with the next word: هذا الرجل, but not هذا رجل "this is a man"."""
    if index + 1 == len(units) or is_attached(following := units[index + 1]) or units[index].grammar.possessor:
        return False
    if role(units[index]) == "demonstrative":
        return following.grammar.definite
    return is_nominal(following) or is_adjective(following) or following.entry.pos in _LEADING


def _is_attribute(term: _Term, unit: Unit) -> bool:
    """A masculine noun that takes ة to agree with the noun before it is serving as an adjective: عصابة مختصة."""
    made_feminine = unit.entry.pos == "noun" and unit.grammar.gender == "f" and not unit.entry.lemma.endswith("ه")
    if not made_feminine or unit.grammar.number or not unit.entry.lemma.startswith("م") or " " in unit.entry.lemma:
        return False
    return may_be_feminine(term.noun) and unit.grammar.definite == term.noun.grammar.definite


def _qualified(terms: list[_Term], adjective: Unit) -> _Term | None:
    """The noun that an adjective agrees with. In رئيس الحكومة الجديد that is the first."""
    last, grammar = terms[-1], adjective.grammar
    if grammar.definite != is_definite(last.noun) or grammar.possessor or last.noun.entry.pos == "det":
        return None
    if grammar.case == "object" and last.noun.grammar.case != "object" and last.noun.grammar.gender != "f":
        return None
    for term in reversed(terms[-3:]):
        agrees = may_be_feminine(term.noun) if grammar.gender == "f" else term.noun.grammar.gender != "f"
        if agrees and term.noun.entry.pos not in NAMES:
            return term
    return last


def _in_apposition(term: _Term, units: list[Unit], index: int) -> bool:
    unit, noun = units[index], term.noun
    if noun.entry.pos in _NUMBERS:
        return sense(unit) == "percent"
    if unit.entry.pos in _NUMBERS:
        return english_class(noun) == "time" and not noun.grammar.case
    if unit.entry.pos not in NAMES or unit.grammar.definite:
        return False
    if noun.entry.pos in NAMES or sense(noun) in word_lists().titles:
        return True
    return is_definite(noun) and english_class(noun) == "person"


def _is_possessor(term: _Term, units: list[Unit], index: int) -> bool:
    unit, lists = units[index], word_lists()
    if not is_nominal(term.noun) or unit.grammar.case == "object" or sense(unit) in lists.times:
        return False
    if unit.entry.pos in _LEADING:
        return _begins_term(units, index) and sense(term.noun) not in lists.lone_people
    if not (is_nominal(unit) or (is_adjective(unit) and unit.grammar.definite)):
        return False
    if sense(term.noun) in lists.lone_people:
        return not unit.grammar.possessor and english_class(unit) != "person"
    return True


def _in_english_order(terms: list[_Term], definite: bool) -> list[Unit]:
    ordered: list[Unit] = []
    owned = False
    for term in terms:
        noun = term.noun
        _spell_out(term)
        if owned:
            noun.grammar = noun.grammar._replace(preposition="of")
        owned = noun.entry.pos == "noun"
        if definite and owned and term is not terms[-1]:
            noun.grammar = noun.grammar._replace(definite=True)
        for modifier in (*term.leading, *term.adjectives):
            if is_nominal(modifier):
                modifier.entry = modifier.entry._replace(pos="adj")
            modifier.grammar = PLAIN
        if term.leading:
            _determine(term)
        ordered += (*term.leading, *term.adjectives, noun, *term.trailing)
    return ordered


def _spell_out(term: _Term) -> None:
    """What one Arabic word says and English needs more for: "two hours", "all of them", "rich people"."""
    noun, grammar = term.noun, term.noun.grammar
    if noun.entry.pos == "det" and grammar.possessor:
        noun.entry = noun.entry._replace(senses=(sense(noun).removesuffix(" of") + " of",))
        noun.grammar = grammar._replace(possessor="", object=OBJECT_OF[grammar.possessor])
    elif grammar.number != "plural":
        return
    elif noun.entry.pos == "adj" and grammar.gender != "f":
        people = sense(noun).removesuffix(" person") + " person"
        noun.entry = noun.entry._replace(pos="noun", senses=(people, *noun.entry.senses[1:]))
    elif not term.leading and _is_dual(noun):
        term.adjectives.insert(0, supplied(noun, "num", "two"))


def _is_dual(noun: Unit) -> bool:
    """Only a person's ين can be a plural, and then only if the noun has no broken one."""
    word, entry = noun.token.word, noun.entry
    if entry.pos != "noun" or not word.endswith(("ان", "ين")) or word.endswith(tuple(entry.forms("plural"))):
        return False
    sound = not entry.features.get("plural") and (entry.lemma.endswith("ي") or english_class(noun) == "person")
    return word.endswith("ان") or noun.grammar.gender == "f" or not (sound or entry.lemma.startswith("م"))


def _determine(term: _Term) -> None:
    """A number makes its noun plural, and any determiner but "all" takes the article's place."""
    noun, last = term.noun, term.leading[-1]
    number = "plural" if noun.entry.pos == "noun" and any(map(_is_many, term.leading)) else noun.grammar.number
    if number == "plural" and role(last) == "demonstrative":
        last.entry = last.entry._replace(senses=("these" if sense(last) in ("this", "these") else "those",))
    if sense(last) == "all" and "every" in last.entry.senses and not (number or is_definite(noun)):
        last.entry = last.entry._replace(senses=("every",))
    definite = noun.grammar.definite and sense(last) == "all"
    noun.grammar = noun.grammar._replace(number=number, definite=definite)


def _is_many(unit: Unit) -> bool:
    return unit.entry.pos in _NUMBERS and sense(unit) not in word_lists().uncounting
