"""Gives the phrases before a verb their parts: its subject, its objects, and the rest."""

from itertools import pairwise

from mstd.languages.english.inflection import past
from mstd.languages.wordlists import word_lists
from mstd.translation.chunks import ANIMATE, MODIFIERS, Phrase

_MOST_DEPENDENTS = 3


def build_clause(phrases: list[Phrase], verb: Phrase) -> list[Phrase]:
    """Hangs the phrases on their verb. Returns it, after whatever opens the clause."""
    grammar = verb.head.grammar
    _free_owner(phrases)
    if _action(verb) in _english("linking"):
        _split_predicate(phrases)
    subject = _subject(phrases, verb)
    phrases, subject = _join_compounds(phrases, verb, subject)
    place = phrases.index(subject) if subject else _address_length(phrases)
    opening = [p for p in phrases[:place] if not (_is_object(p) or p.kind == "verb" or _follows_verb(p))]
    if subject and opening and _is_fronted_object(opening[-1], subject, phrases[place + 1 :], verb):
        opening.pop()
    rest = [phrase for phrase in phrases if phrase is not subject and phrase not in opening]
    questions = [phrase for phrase in rest if phrase.kind == "other" and phrase.sense in _english("questions")]
    verb.after = _complements([phrase for phrase in rest if phrase not in questions], verb)
    if subject:
        subject.role, verb.subject = "subject", subject
        if verb.sense == "be" and not rest and subject.head.entry.pos in ("noun", "english"):
            verb.lead, verb.after = "there", [subject, *verb.after]
        else:
            verb.lead, verb.before = None, [subject]
    elif grammar.mood == "conditional" and not grammar.person and verb.lead is None:
        verb.revise(person=3 if _action(verb) in _english("linking") else 2, gender="n")
    elif _looks_like_order(verb):
        verb.lead = "someone"
    if grammar.conjunction or grammar.mood == "conditional":
        verb.after += opening
        return [*questions, verb]
    return [*opening, *questions, verb]


def _follows_verb(phrase: Phrase) -> bool:
    """English opens a clause with a time or a place, but seldom with a means or a source."""
    return phrase.head.grammar.preposition in ("with", "from") and phrase.noun_class != "time"


def _is_fronted_object(phrase: Phrase, subject: Phrase, later: list[Phrase], verb: Phrase) -> bool:
    """In "your son we have", the verb has no other object."""
    if not (subject.pronoun and _is_argument(phrase)) or phrase.head.entry.pos not in ("noun", "english"):
        return False
    may_be_called = phrase.noun_class in ANIMATE and not phrase.before
    return not (may_be_called or _takes_no_object(verb) or any(_is_object(p) or _is_argument(p) for p in later))


def _looks_like_order(verb: Phrase) -> bool:
    """Without a subject, the past of "hit" or "cut" would read as an imperative."""
    grammar = verb.head.grammar
    plain = grammar.tense == "past" and not (grammar.mood or grammar.person or grammar.passive or grammar.aspect)
    return plain and verb.lead is None and past(_action(verb)) == _action(verb)


def build_headline(phrases: list[Phrase]) -> list[Phrase]:
    """Phrases without a verb. A noun that ends them is their head: "on woman attack" is "attack on woman"."""
    if len(phrases) < 2 or not phrases[-1].is_bare or phrases[-1].head.entry.pos not in ("noun", "english"):
        return phrases
    joined: list[Phrase] = []
    for phrase in phrases:
        if joined and _is_argument(joined[-1]) and _may_join(joined[-1], phrase):
            phrase.take_modifier(joined.pop())
        joined.append(phrase)
    head = joined.pop()
    while joined and joined[-1].kind in ("noun", "verb") and joined[-1].head.grammar.preposition:
        head.after.append(joined.pop())
    return [*joined, head]


def _may_join(modifier: Phrase, head: Phrase) -> bool:
    if head.kind != "noun" or head.head.entry.pos in MODIFIERS or any(p.role == "possessor" for p in head.before):
        return False
    return "pron" not in (modifier.head.entry.pos, head.head.entry.pos)


def take_dependents(verb: Phrase, clause: list[Phrase]) -> Phrase:
    """Moves to an infinitive or a participle the phrases at the clause's end that are its own, not the main verb's."""
    taken: list[Phrase] = []
    if clause and _completes(clause[-1], verb):
        taken.append(clause.pop())
        if taken[0].head.grammar.preposition:
            verb.after = taken
            return verb
    while clause and clause[-1].kind in ("noun", "other") and len(taken) < _MOST_DEPENDENTS:
        last = clause[-1]
        may_be_subject = last.is_bare and last.noun_class in ANIMATE and not any(p.is_bare for p in clause[:-1])
        owns_next_noun = last.is_genitive and (taken or " " not in verb.head.entry.lemma or _is_means(verb))
        if _is_seen_doing(verb) and _is_object(last):
            break
        if last.head.grammar.case in ("subject", "vocative") or may_be_subject or owns_next_noun:
            break
        taken.insert(0, clause.pop())
    _free_owner(taken)
    verb.after = _complements(_join_compounds(taken, verb, None)[0], verb)
    return verb


def _is_seen_doing(verb: Phrase) -> bool:
    """In "saw him running", the object is the main verb's."""
    grammar = verb.head.grammar
    return (
        verb.kind == "verb" and (grammar.mood, grammar.aspect) == ("gerund", "progressive") and not grammar.preposition
    )


def _completes(earlier: Phrase, verb: Phrase) -> bool:
    """Whether a waiting verb belongs to this one: "to threaten to kill", "to see them suffering"."""
    owned = earlier.kind == "verb" and earlier.head.grammar.preposition == "of" and " " in verb.head.entry.lemma
    return owned or _is_seen_doing(earlier)


def _is_means(verb: Phrase) -> bool:
    return verb.head.grammar.preposition == "by"


def _english(name: str) -> frozenset[str]:
    return word_lists("en/grammar")[name]


def _action(verb: Phrase) -> str:
    return verb.sense.partition(" ")[0]


def _takes_no_object(verb: Phrase) -> bool:
    action, _, rest = verb.sense.partition(" ")
    if verb.head.grammar.passive or action == "be" or f"{action}-{rest}" in _english("intransitive"):
        return True
    return action in _english("intransitive") and rest in ("", "out", "up", "down", "away", "back", "off")


def _is_object(phrase: Phrase) -> bool:
    grammar = phrase.head.grammar
    return phrase.kind == "noun" and not grammar.preposition and grammar.case in ("object", "dative")


def _is_argument(phrase: Phrase) -> bool:
    return phrase.is_bare and phrase.noun_class != "time"


def _address_length(phrases: list[Phrase]) -> int:
    for index, phrase in enumerate(phrases):
        if phrase.head.entry.pos not in ("intj", "phrase", "link") and phrase.head.grammar.case != "vocative":
            return index
    return len(phrases)


def _free_owner(phrases: list[Phrase]) -> None:
    """A genitive just before a verb owned a noun that is now part of it: "do his murder" is "murder him"."""
    if phrases and phrases[-1].kind == "noun" and phrases[-1].is_genitive and phrases[-1].head.entry.pos != "det":
        phrases[-1].revise(case="object", preposition="")


def _split_predicate(phrases: list[Phrase]) -> None:
    """In "all fine is", the determiner is the subject and does not qualify the adjective."""
    last = phrases[-1] if phrases else None
    if last and last.head.entry.pos == "adj" and last.before and last.before[0].head.entry.pos == "det":
        phrases.insert(-1, last.before.pop(0))


def _subject(phrases: list[Phrase], verb: Phrase) -> Phrase | None:
    grammar = verb.head.grammar
    bare = [phrase for phrase in phrases if phrase.is_bare]
    if marked := [phrase for phrase in bare if phrase.head.grammar.case == "subject"]:
        return marked[0]
    persons = [(phrase, pronoun.person) for phrase in bare if (pronoun := phrase.pronoun)]
    if grammar.mood in ("imperative", "hortative"):
        return next((phrase for phrase, person in persons if person == (1 if grammar.mood == "hortative" else 2)), None)
    for phrase, person in persons:
        if person < 3 or (grammar.person in (0, 3) and phrase.noun_class in ANIMATE):
            return phrase
    if grammar.person in (1, 2):
        return None
    nouns = [phrase for phrase in bare if _is_argument(phrase) and phrase.head.entry.pos != "adj"]
    if animate := [phrase for phrase in nouns if phrase.noun_class in ANIMATE]:
        return nouns[0] if _action(verb) == "be" else min(animate, key=lambda phrase: phrase.head.entry.pos != "pron")
    if _takes_no_object(verb):
        if nouns and verb.sense in _english("motion") and all(map(_is_place, nouns)):
            return None
        return next(iter(nouns or bare), None)
    # A thing acts only where something else is plainly what it acts on.
    apart = len(nouns) > 1 and phrases.index(nouns[-1]) - phrases.index(nouns[0]) >= len(nouns)
    return nouns[0] if nouns and (apart or any(p.head.grammar.case == "object" for p in phrases)) else None


def _is_place(phrase: Phrase) -> bool:
    return phrase.noun_class == "place" or phrase.sense in _english("places")


def _lives_in(person: Phrase, place: Phrase) -> bool:
    is_one = person.noun_class == "person" and person.head.grammar.number != "plural"
    return is_one and bool(place.head.grammar.preposition) and _is_place(place)


def _join_compounds(phrases: list[Phrase], verb: Phrase, subject: Phrase | None) -> tuple[list[Phrase], Phrase | None]:
    """Bare nouns for which the verb has no place qualify the noun after them: "interest trader", "school in"."""
    spare = [phrase for phrase in phrases if phrase is not subject and _is_argument(phrase)]
    if not spare or len(phrases) < 2:
        return phrases, subject
    sense = verb.sense
    if _action(verb) in _english("linking") or sense in _english("motion") or sense in _english("two_objects"):
        room = 1
    else:
        room = 0 if _takes_no_object(verb) or any(p.head.grammar.case == "object" for p in phrases) else 1
    # A person who is an object is marked as one, so an unmarked one before a place is its owner.
    excess = max(len(spare) - room, any(_lives_in(*pair) for pair in pairwise(phrases) if pair[0] in spare))
    if excess <= 0:
        return phrases, subject
    joined: list[Phrase] = []
    for phrase in phrases:
        last = joined[-1] if joined else None
        if excess and last and _may_join(last, phrase):
            heads_subject = last is subject and phrase in spare and last.head.grammar.case != "subject"
            if heads_subject if last is subject else last in spare:
                phrase.take_modifier(joined.pop())
                subject = phrase if heads_subject else subject
                excess -= 1
        joined.append(phrase)
    return joined, subject


def _complements(phrases: list[Phrase], verb: Phrase) -> list[Phrase]:
    """Objects come first, and clauses last. The rest mirrors the source, where the nearest to the verb comes last."""
    objects, adjuncts, clauses = [], [], []
    for phrase in phrases:
        if _is_object(phrase) or _is_argument(phrase):
            phrase.role = "object"
            objects.append(phrase)
            if verb.sense in _english("motion") and _is_place(phrase) and phrase.sense != "home":
                phrase.revise(preposition="to")
        elif phrase.kind == "verb":
            clauses.append(phrase)
        elif phrase.kind != "mark":
            if phrase.head.grammar.preposition == "to" and phrase.noun_class == "time":
                phrase.revise(preposition="by")
            adjuncts.append(phrase)
    objects.sort(key=lambda phrase: not _is_object(phrase))
    return objects + adjuncts[::-1] + clauses[::-1]
