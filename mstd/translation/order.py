"""Puts the phrases of a sentence in English order: subject, verb, object."""

from mstd.languages.grammar import Grammar
from mstd.languages.wordlists import word_lists
from mstd.translation.chunks import Phrase, is_genitive

_ANIMATE = ("person", "group", "animal")
_DEPENDENT = ("infinitive", "gerund", "participle")


def find_subjects(phrases: list[Phrase]) -> list[Phrase]:
    """For a language whose parser has ordered the words: tells each verb which phrase is its subject, if any."""
    candidate: Phrase | None = None
    after_verb = False
    for phrase in phrases:
        grammar = phrase.head.grammar
        if phrase.kind == "verb":
            if candidate and _agrees(candidate, grammar):
                candidate.role, phrase.subject = "subject", candidate
            candidate, after_verb = None, True
        elif phrase.kind in ("conjunction", "mark"):
            after_verb = False
            candidate = candidate if phrase.kind == "mark" or _is_relative(phrase) else None
        elif phrase.kind == "noun" and not grammar.preposition:
            if grammar.case == "subject" or grammar.conjunction or _is_relative(phrase):
                after_verb = False
            if after_verb:
                phrase.role = "object"
            if grammar.case not in ("object", "genitive", "vocative") and not (after_verb and phrase.pronoun):
                candidate = phrase
    return phrases


def _is_relative(phrase: Phrase) -> bool:
    return phrase.head.entry.senses[0] in ("who", "which")


def reorder(phrases: list[Phrase]) -> list[Phrase]:
    """For a language whose verb ends its clause."""
    _share_tense(phrases)
    done: list[Phrase] = []
    clause: list[Phrase] = []
    for index, phrase in enumerate(phrases):
        following = phrases[index + 1] if index + 1 < len(phrases) else None
        mood = phrase.head.grammar.mood
        if phrase.kind == "verb" and mood == "participle" and following and following.kind == "noun":
            following.after.append(_with_complements(phrase, clause))
        elif phrase.kind == "verb" and mood in _DEPENDENT and following and following.kind != "mark":
            clause.append(_with_complements(phrase, clause))
        elif phrase.kind == "verb":
            done += _clause(clause, phrase)
            clause = []
        elif phrase.kind == "noun" and _ends_in_and(clause):
            joiner, first = clause.pop(), clause.pop()
            phrase.before[:0] = [first, joiner]
            clause.append(phrase)
        elif phrase.kind in ("conjunction", "mark") and not _is_inside(phrase, clause, following):
            done += [*clause, phrase]
            clause = []
        else:
            clause.append(phrase)
    return done + clause


def _share_tense(phrases: list[Phrase]) -> None:
    """ "Having gone, I will kill" reads "I will go and kill": a converb takes after the verb that it leads to."""
    finite: Phrase | None = None
    for phrase in reversed(phrases):
        grammar = phrase.head.grammar
        if phrase.kind != "verb" or grammar.mood in _DEPENDENT:
            continue
        if grammar.mood == "converb" and finite and not grammar.negated and not grammar.preposition:
            later = finite.head.grammar
            phrase.head.grammar = later._replace(negated=False, passive=grammar.passive, object="", particle="")
            finite.head.grammar = later._replace(conjunction="and")
            finite.shares_subject = True
        if phrase.head.grammar.mood != "converb":
            finite = phrase


def _ends_in_and(clause: list[Phrase]) -> bool:
    return len(clause) > 1 and clause[-1].kind == "conjunction" and _is_bare(clause[-2])


def _is_inside(phrase: Phrase, clause: list[Phrase], following: Phrase | None) -> bool:
    """Whether a conjunction or a mark stands within a clause that has yet to reach its verb."""
    if not clause or following is None:
        return False
    if phrase.kind == "conjunction":
        return phrase.head.entry.senses[0] in ("and", "or") and clause[-1].kind == following.kind == "noun"
    if phrase.head.token.word in ":;|–—":
        return False
    return phrase.head.token.word not in ",،" or any(p.head.grammar.case in ("subject", "object") for p in clause)


def _is_bare(phrase: Phrase) -> bool:
    grammar = phrase.head.grammar
    return phrase.kind == "noun" and not grammar.preposition and grammar.case in ("", "subject", "oblique")


def _with_complements(verb: Phrase, clause: list[Phrase]) -> Phrase:
    """Moves to a dependent verb the phrases at the clause's end that belong to it, and not to the main verb."""
    taken: list[Phrase] = []
    while clause and clause[-1].kind in ("noun", "other") and len(taken) < 3:
        last = clause[-1]
        opens_clause = _is_bare(last) and not any(map(_is_bare, clause[:-1]))
        if last.head.grammar.case == "subject" or (opens_clause and last.noun_class in _ANIMATE):
            break
        taken.insert(0, clause.pop())
    verb.after = _complements(taken, verb)
    return verb


def _clause(phrases: list[Phrase], verb: Phrase) -> list[Phrase]:
    grammar = verb.head.grammar
    subject = None if verb.shares_subject else _subject(phrases, verb)
    place = next((index for index, phrase in enumerate(phrases) if phrase is subject), None)
    if place is None:
        place = 0
        while place < len(phrases) and _opens_sentence(phrases[place]):
            place += 1
        opening, rest = phrases[:place], phrases[place:]
    else:
        opening = [phrase for phrase in phrases[:place] if not _is_object(phrase)]
        rest = [phrase for phrase in phrases[:place] if _is_object(phrase)] + phrases[place + 1 :]
    if subject:
        subject.role, verb.subject = "subject", subject
        verb.before = [subject]
    verb.after = _complements(rest, verb)
    if grammar.conjunction or grammar.mood == "conditional":
        verb.after += opening
        return [verb]
    return [*opening, verb]


def _opens_sentence(phrase: Phrase) -> bool:
    entry = phrase.head.entry
    return entry.pos in ("intj", "phrase", "link") or phrase.head.grammar.case == "vocative"


def _subject(phrases: list[Phrase], verb: Phrase) -> Phrase | None:
    grammar = verb.head.grammar
    bare = [phrase for phrase in phrases if _is_bare(phrase)]
    for phrase in bare:
        if phrase.head.grammar.case == "subject":
            return phrase
    if grammar.mood in ("imperative", "hortative"):
        return next((p for p in bare if p.pronoun and p.pronoun.person == (2 if grammar.mood[0] == "i" else 1)), None)
    for phrase in bare:
        if phrase.pronoun and (phrase.pronoun.person < 3 or _agrees(phrase, grammar)):
            return phrase
    if grammar.person in (1, 2):
        return None
    classes = [(phrase, phrase.noun_class) for phrase in bare]
    things = [phrase for phrase, kind in classes if kind != "time"]
    action = verb.head.entry.senses[0].partition(" ")[0]
    if grammar.passive or action in word_lists("en/grammar")["intransitive"]:
        return next(iter(things or bare), None)
    if len(things) > 1 or any(phrase.head.grammar.case == "object" for phrase in phrases):
        return next(iter(things), None)
    return next((phrase for phrase, kind in classes if kind in _ANIMATE), None)


def _agrees(phrase: Phrase, verb: Grammar) -> bool:
    pronoun = phrase.pronoun
    return verb.person in (0, pronoun.person if pronoun else 3)


def _is_object(phrase: Phrase) -> bool:
    grammar = phrase.head.grammar
    return phrase.kind == "noun" and not grammar.preposition and grammar.case in ("object", "dative")


def _complements(phrases: list[Phrase], verb: Phrase) -> list[Phrase]:
    """Objects come first; the rest mirrors the source, where what is nearest the verb comes last."""
    if phrases and phrases[-1].kind == "noun" and is_genitive(phrases[-1].head):
        # The noun that it owned is now part of the verb: "do his murder" is "murder him".
        owner = phrases[-1].head
        owner.grammar = owner.grammar._replace(case="object", preposition="")
    objects: list[Phrase] = []
    rest: list[Phrase] = []
    for phrase in phrases:
        if _is_object(phrase) or (_is_bare(phrase) and phrase.noun_class != "time"):
            phrase.role = "object"
            objects.append(phrase)
        elif phrase.kind != "mark" or phrase.head.token.word not in ",،":
            rest.append(phrase)
    objects.sort(key=lambda phrase: not _is_object(phrase))
    return objects + rest[::-1]
