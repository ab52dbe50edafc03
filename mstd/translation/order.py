"""Puts the phrases of a sentence in English order: subject, verb, object."""

from mstd.languages.identify import marks_english
from mstd.translation.chunks import ANIMATE, Phrase
from mstd.translation.clauses import build_clause, build_headline, take_dependents

_DEPENDENT = ("infinitive", "gerund", "participle")
_COMMAS = (",", "،")
_LONGEST_AFTERTHOUGHT = 2


def find_subjects(phrases: list[Phrase]) -> list[Phrase]:
    """For a language whose parser orders the words and marks the subjects: tells each verb which is its own."""
    subject: Phrase | None = None
    after_verb = False
    for phrase in phrases:
        if phrase.kind == "verb":
            phrase.subject, subject, after_verb = subject, None, True
        elif phrase.head.grammar.case == "subject":
            phrase.role, subject = "subject", phrase
        elif phrase.kind == "noun" and after_verb and not phrase.head.grammar.conjunction:
            phrase.role = "object"
        else:
            after_verb = False
    return phrases


def reorder(phrases: list[Phrase]) -> list[Phrase]:
    """For a language whose verb ends its clause."""
    _recall_afterthoughts(phrases)
    _settle_moods(phrases)
    done: list[Phrase] = []
    clause: list[Phrase] = []
    chained: Phrase | None = None
    for phrase, following in zip(phrases, [*phrases[1:], None], strict=False):
        if phrase.kind == "verb" and following and phrase.head.grammar.mood in _DEPENDENT:
            _add_dependent(phrase, clause, following)
        elif phrase.kind == "verb":
            built = build_clause(clause, phrase)
            if chained and chained.subject is None and phrase.before and _acts(phrase.before[0]):
                _lift_subject(phrase, chained)
            chained = phrase if phrase.leads_on else None
            # A quotation comes before the verb that reports it, and becomes that verb's last complement.
            clause = [built.pop()] if phrase.head.grammar.conjunction == "that" and not chained else []
            done += built
        elif phrase.kind == "noun" and len(clause) > 1 and clause[-1].kind == "conjunction":
            phrase.before[:0] = clause[-2:]
            clause[-2:] = [phrase]
        elif _ends_clause(phrase, clause, following):
            done += [*build_headline(clause), phrase]
            clause = []
        else:
            clause.append(phrase)
    return done + build_headline(clause)


def _recall_afterthoughts(phrases: list[Phrase]) -> None:
    """Speech often adds a subject or an object after the verb: "kidnap kiya hai humne"."""
    for index, phrase in enumerate(phrases):
        if phrase.kind != "verb" or phrase.head.grammar.mood in (*_DEPENDENT, "converb"):
            continue
        end = index + 1
        while end < len(phrases) and end - index <= _LONGEST_AFTERTHOUGHT and _is_participant(phrases[end]):
            end += 1
        if end > index + 1 and (end == len(phrases) or phrases[end].kind == "mark"):
            phrases[index:end] = [*phrases[index + 1 : end], phrase]


def _is_participant(phrase: Phrase) -> bool:
    return phrase.kind == "noun" and (phrase.head.grammar.case in ("subject", "object") or bool(phrase.pronoun))


def _settle_moods(phrases: list[Phrase]) -> None:
    """What a verb without a tense means depends on what it leads to."""
    finite: Phrase | None = None
    following: Phrase | None = None
    for phrase in reversed(phrases):
        grammar = phrase.head.grammar
        if phrase.kind == "verb":
            if grammar.mood == "converb" and not grammar.negated and not grammar.preposition:
                _settle_converb(phrase, finite, following)
            elif grammar.mood == "infinitive" and not grammar.preposition and _is_stop(following) and not grammar.case:
                phrase.revise(mood="imperative")
            elif grammar.conjunction == "that" and finite is None:
                phrase.revise(conjunction="")
            if phrase.head.grammar.mood not in (*_DEPENDENT, "converb"):
                finite = phrase
        elif following and following.kind == "mark":
            finite = None
        following = phrase


def _settle_converb(verb: Phrase, finite: Phrase | None, following: Phrase | None) -> None:
    """It takes after the verb that it leads to ("I will go and kill"); a headline has "murder by stabbing"."""
    if finite:
        later = finite.head.grammar
        verb.head.grammar = later._replace(negated=False, passive=verb.head.grammar.passive, object="", particle="")
        finite.revise(conjunction="and", mood="" if later.mood == "conditional" else later.mood)
        finite.lead, verb.leads_on = "", True
    elif following and following.kind == "noun":
        verb.revise(mood="gerund", preposition="by")


def _acts(subject: Phrase) -> bool:
    return subject.head.grammar.case == "subject" or subject.noun_class in ANIMATE


def _lift_subject(verb: Phrase, first: Phrase) -> None:
    """A chain may name its subject late: "having raided, police caught" is "police raided and caught"."""
    first.subject, first.before = verb.subject, verb.before
    verb.before, verb.lead = [], ""


def _is_stop(phrase: Phrase | None) -> bool:
    return phrase is None or phrase.kind == "mark"


def _add_dependent(verb: Phrase, clause: list[Phrase], following: Phrase) -> None:
    """A participle qualifies the next noun, as does "of killing"; any other waits for the main verb."""
    grammar = verb.head.grammar
    take_dependents(verb, clause)
    if following.kind == "noun" and (grammar.mood == "participle" or grammar.preposition in ("of", "by")):
        following.after.append(verb)
        if grammar.mood == "participle" and not grammar.number:
            verb.revise(number=following.head.grammar.number)
        if clause and clause[-1].kind == "noun" and clause[-1].is_genitive:
            following.take_owner(clause.pop())
    else:
        clause.append(verb)


def _ends_clause(phrase: Phrase, clause: list[Phrase], following: Phrase | None) -> bool:
    """Whether nothing up to this phrase belongs to a verb that is still to come."""
    if phrase.kind == "conjunction":
        joins_nouns = bool(clause) and clause[-1].is_bare and following is not None and following.kind == "noun"
        return not (joins_nouns and phrase.sense in ("and", "or"))
    if phrase.kind == "mark":
        waiting = any(p.head.grammar.case in ("subject", "object") or p.kind == "verb" for p in clause)
        # An unknown word before a comma may be the clause's verb.
        return not (waiting and following and phrase.sense in _COMMAS and clause[-1].head.entry.pos != "unknown")
    # A stretch of English is in order already.
    return bool(phrase.before) and sum(marks_english(part.head.token.word) for part in (*phrase.before, phrase)) > 1
