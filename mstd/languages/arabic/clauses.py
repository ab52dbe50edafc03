"""Finds each verb's subject, puts it first, and settles the tenses and moods that only the sentence shows."""

from itertools import takewhile

from mstd.languages.arabic.phrases import (
    NAMES,
    PRONOUNS,
    Agreement,
    Phrase,
    english_class,
    may_be_feminine,
    role,
    sense,
    supplied,
)
from mstd.languages.arabic.talk import Talk
from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.grammar import Grammar

_AGENTS = frozenset({"person", "group", "name"})
_PERSONAL = frozenset({"I", "me", "my", "we", "us", "our", "you", "your", "vocative"})
_PROMISING = frozenset({"oath", "condition", "otherwise"})
_GOVERNED = frozenset({"with", "on", "about", "to"})
_CLAUSE_ENDS = frozenset({"verb", "conjunction"})
_PARTITIVE = frozenset({"about", "between"})  # قتلوا نحو مئة
_PREPOSITIONS = (" علي", " في", " من", " ب")
_QUOTES = frozenset('"«»“”()#_')
_SHORTEST_REPORT = 6
_SENTENCE_ENDS = (".", "!", "?", "؟", "\n", "\r")


def order_clauses(phrases: list[Phrase], talk: Talk | None) -> list[Phrase]:
    return _Clauses(phrases, talk).in_english_order()


class _Clauses:
    """One pass over the phrases of a text."""

    def __init__(self, phrases: list[Phrase], talk: Talk | None) -> None:
        self._talk = talk
        self._pending = phrases[::-1]
        self._done: list[Phrase] = []
        # In a report, with no sign of "I" or "you", كتبت and تكتب are third persons.
        self._is_impersonal = not talk and not any(map(_is_personal, phrases))
        self._is_report = self._is_impersonal and len(phrases) >= _SHORTEST_REPORT
        self._topic: Phrase | None = None  # the noun phrase that opened this clause, while it waits for a verb
        self._has_verb = False
        self._last_verb: Phrase | None = None
        self._last_had_subject = False
        self._last_was_thing = False  # the last subject that was named
        self._promised = False  # an oath or a condition has come before

    def in_english_order(self) -> list[Phrase]:
        while self._pending:
            phrase = self._pending.pop()
            if phrase.kind == "verb":
                self._verb(phrase)
            elif phrase.kind in ("mark", "conjunction"):
                self._boundary(phrase)
            elif phrase.role == "no":
                phrase.head.entry = phrase.head.entry._replace(senses=("no",))
            elif self._topic is not None and self._is_linking_pronoun(self._topic, phrase):
                self._supply_copula(self._topic)
                continue
            elif self._topic is not None and self._is_predicate(self._topic, phrase):
                self._supply_copula(self._topic)
            elif phrase.conjunction and phrase.is_argument and sense(phrase.head) in PRONOUNS:  # واحنا نايمين
                self._topic, self._has_verb = phrase, False
            elif phrase.is_argument and self._has_verb and phrase.head.entry.pos != "pron":
                phrase.head.grammar = phrase.head.grammar._replace(case="object")
            elif phrase.is_argument and self._topic is None and not self._has_verb and phrase.role != "question":
                self._topic = phrase
            self._promised |= phrase.role in _PROMISING
            if not self._is_silent(phrase):
                self._done.append(phrase)
        return self._done

    def _is_silent(self, phrase: Phrase) -> bool:
        """English has no word for لقد, هل, or the إنّ that opens a clause."""
        if phrase.conjunction:
            return False
        if role(phrase.head) == "relative" and self._done and self._done[-1].kind == "noun":  # الناس اللي زيك
            after = self._ahead()
            return after is not None and after.head.entry.pos == "adp" and sense(after.head) == "like"
        if phrase.role == "that":
            return not self._done or self._done[-1].kind in ("mark", "conjunction")
        return phrase.role in ("emphasis", "interrogative")

    def _ahead(self, distance: int = 1) -> Phrase | None:
        return self._pending[-distance] if distance <= len(self._pending) else None

    def _boundary(self, phrase: Phrase) -> None:
        if phrase.head.token.word in _QUOTES:
            return
        if phrase.role == "choice" and not self._has_verb:
            phrase.head.entry = phrase.head.entry._replace(senses=("either",))
        self._topic, self._has_verb = None, False
        if phrase.head.token.word.startswith(_SENTENCE_ENDS):
            self._last_verb, self._last_had_subject, self._promised = None, False, False

    def _is_linking_pronoun(self, topic: Phrase, phrase: Phrase) -> bool:
        """The هو of الحل هو الحوار."""
        after = self._ahead()
        if sense(phrase.head) not in ("he", "she", "they") or phrase.conjunction or not phrase.is_argument:
            return False
        return topic.definite and after is not None and after.kind in ("noun", "adjective")

    def _is_predicate(self, topic: Phrase, phrase: Phrase) -> bool:
        before, after = self._done[-1], self._ahead()
        adjacent = before is topic or (before.role == "not" and self._done[-2] is topic)
        if not adjacent or not topic.definite or phrase.conjunction or (after is not None and after.kind == "verb"):
            return False
        if phrase.kind == "adjective":
            return True
        pronoun = sense(topic.head) in PRONOUNS or role(topic.head) == "demonstrative"
        return pronoun and phrase.kind == "noun" and phrase.head.grammar.case != "vocative"

    def _supply_copula(self, topic: Phrase) -> None:
        negated = self._done[-1].role == "not"
        if negated:
            self._done.pop()
        _mark_subject(topic)
        copula = supplied(topic.head, "verb", "be", Grammar(*_agreement(topic), tense="present", negated=negated))
        self._done.append(Phrase.of("verb", copula))
        self._topic, self._has_verb = None, True

    def _verb(self, verb: Phrase) -> None:
        unit = verb.head
        if unit.grammar.mood == "infinitive" and unit.grammar.person:
            self._resolve_lam(verb)
        if unit.grammar.mood == "":
            subject = self._subject_before(verb)
            if subject is None:
                subject = self._take_subject_after(verb)
                passive = subject is None and self._names_agent(verb)
            else:
                passive = self._lacks_object(verb)
            if passive:
                unit.grammar = unit.grammar._replace(passive=True)
            if subject is not None:
                _mark_subject(subject)
                if subject.role == "indefinite" and sense(subject.head) == "anyone" and unit.grammar.negated:
                    subject.head.entry = subject.head.entry._replace(senses=("nobody",))
                    unit.grammar = unit.grammar._replace(negated=False)
            agreement = _agreement(subject) if subject else self._carried(verb)
            if subject is not None:
                self._last_was_thing = _is_thing(subject)
            elif self._last_had_subject and self._last_was_thing and agreement == PRONOUNS["she"]:
                agreement = agreement._replace(gender="n")
            unit.grammar = unit.grammar._replace(person=agreement[0], number=agreement[1], gender=agreement[2])
            self._settle_mood(verb, subject)
            self._last_had_subject = subject is not None or (self._last_had_subject and agreement.person == 3)
        if sense(unit) in word_lists().direct and not unit.grammar.object:
            self._drop_preposition(verb)
        if unit.grammar.mood != "infinitive":
            self._last_verb = verb
        self._topic, self._has_verb = None, True

    def _names_agent(self, verb: Phrase) -> bool:
        """قتل على يد مسلحين is "he was killed by gunmen"."""
        following = self._ahead()
        named = following is not None and following.head.grammar.preposition == "by"
        return named and not verb.head.grammar.object and sense(verb.head) in word_lists().often_passive

    def _lacks_object(self, verb: Phrase) -> bool:
        grammar = verb.head.grammar
        if sense(verb.head) not in word_lists().never_objectless or grammar.object or " " in verb.head.entry.lemma:
            return False
        if grammar.tense != "past" or all(subject.person != 3 for subject in verb.subjects):
            return False
        if (following := self._ahead()) and following.conjunction:  # قتلوا وسرقوا
            return False
        rest = takewhile(
            lambda phrase: phrase.kind not in _CLAUSE_ENDS and not phrase.conjunction, self._pending[:-5:-1]
        )
        return not any(phrase.is_argument or phrase.head.grammar.preposition in _PARTITIVE for phrase in rest)

    def _drop_preposition(self, verb: Phrase) -> None:
        following = self._ahead()
        if following is None or following.conjunction:
            return
        unit = following.head
        if unit.entry.pos == "adp" and unit.grammar.object and sense(unit) in _GOVERNED:
            verb.head.grammar = verb.head.grammar._replace(object=self._pending.pop().head.grammar.object)
        elif unit.grammar.preposition in _GOVERNED and not verb.head.grammar.passive:
            unit.grammar = unit.grammar._replace(preposition="")

    def _resolve_lam(self, verb: Phrase) -> None:
        """ل before an imperfect gives a purpose, but also swears (لاقتلك) and urges (لنقتله)."""
        grammar, last = verb.head.grammar, self._last_verb
        if grammar.person != 1 or (last and self._has_verb and last.head.grammar.person == 1 and not self._promised):
            verb.head.grammar = grammar._replace(person=0, number="", gender="", tense="")
        elif grammar.number == "plural" and not self._promised and not self._is_aimed_at_you(verb):
            verb.head.grammar = grammar._replace(mood="hortative", tense="")
        else:
            verb.head.grammar = grammar._replace(mood="", tense="future")

    def _subject_before(self, verb: Phrase) -> Phrase | None:
        if verb.conjunction or not self._done:
            return None
        before = self._done[-1]
        if before.role in ("relative", "question") and before.kind == "noun":
            is_subject = sense(before.head) == "who" or not (self._ahead() or verb).is_argument
            if self._talk and PRONOUNS["you"] in verb.subjects:  # شو عملت, الصور اللي صورتها
                resumed = verb.head.grammar.object == "her" and sense(verb.head) in word_lists().handling
                is_subject = sense(before.head) == "who" or (before.role == "relative" and not resumed and is_subject)
            return before if is_subject and _agrees(before, verb) and verb.subjects[0].person == 3 else None
        if self._topic is not None:
            return self._topic if _agrees(self._topic, verb) else None
        if before.kind != "noun" or before.head.grammar.case == "vocative" or not _agrees(before, verb):
            return None
        return self._antecedent(before, verb)

    def _antecedent(self, noun: Phrase, verb: Phrase) -> Phrase | None:
        """A verb straight after a noun starts a relative clause, or after و and a noun a new clause."""
        if noun.conjunction or noun.head.entry.pos == "pron":
            return noun if noun.is_argument else None
        if not noun.definite and english_class(noun.head) == "person":
            who = Phrase.of("noun", supplied(noun.head, "pron", "who", Grammar(number=noun.head.grammar.number)))
            self._done.append(who)
            return who
        return noun if noun.is_argument and (not noun.definite or verb.head.grammar.tense != "past") else None

    def _take_subject_after(self, verb: Phrase) -> Phrase | None:
        if self._last_had_subject and self._done[-1] is self._last_verb and not verb.conjunction:
            return None  # جاء رجل يضرب الناس
        distance = 1
        while distance < 3 and (skipped := self._ahead(distance)) and _is_aside(skipped):
            distance += 1
        noun = self._ahead(distance)
        if noun is not None and noun.role == "existence" and "copula" in verb.role:  # كان هناك
            return self._move_before(verb, distance)
        if noun is None or not noun.is_argument or noun.conjunction or noun.head.grammar.case == "object":
            return None
        if not _agrees(noun, verb) or not self._is_subject(noun, verb, self._ahead(distance + 1)):
            return None
        return self._move_before(verb, distance)

    def _move_before(self, verb: Phrase, distance: int) -> Phrase:
        noun = self._pending.pop(-distance)
        noun.begin_with(verb.conjunction)
        verb.head.grammar = verb.head.grammar._replace(conjunction="")
        self._done.append(noun)
        return noun

    def _is_subject(self, noun: Phrase, verb: Phrase, following: Phrase | None) -> bool:
        """Whether the noun after a verb does it. This may find that the verb is passive."""
        grammar, english, lists = verb.head.grammar, sense(verb.head), word_lists()
        if noun.head.entry.pos == "pron":
            return sense(noun.head) in PRONOUNS or (noun.role == "indefinite" and grammar.person == 3)
        if noun.head.start < verb.head.end:  # it stood inside the verb: أطلقت القوات النار
            return True
        if grammar.passive or english.startswith("be "):
            return grammar.gender == "n" or grammar.number == "singular"
        if self._talk and grammar.number == "plural" and english in lists.moving:  # فاتوا حرامية
            return noun.head.grammar.number == "plural" and english_class(noun.head) == "person"
        if verb.role in ("wanting", "having") or grammar.number == "plural" or verb.after_la:
            return False
        agent = english_class(noun.head) in _AGENTS
        third = self._is_report or all(subject.person == 3 for subject in verb.subjects)
        if self._is_impersonal and grammar.tense == "past":
            third |= english in lists.often_passive or english in lists.destroying
        if verb.head.entry.lemma.endswith(_PREPOSITIONS) and not grammar.object:  # اعتدى على جاره
            return False
        if english in lists.intransitive or verb.role in ("copula", "negative-copula", "passive"):
            return noun.definite or agent or ((third or grammar.tense == "past") and "copula" not in verb.role)
        if english in lists.direct and following is not None and following.head.grammar.preposition == "on":
            return agent
        if _is_complement(following) and noun.head.grammar.possessor not in ("his", "her"):
            return agent or third or noun.definite
        if grammar.object or " " in verb.head.entry.lemma:
            return agent or (third and noun.definite)
        continues = self._last_had_subject or (
            not agent and (grammar.tense == "present" or self._last_verb is not None)
        )
        if (verb.conjunction and continues) or noun.head.grammar.possessor in ("his", "her", "your"):
            return False
        # A headline's bare verbal noun (حجز أسلحة) means the same as a passive.
        headline = verb.head.readings[0].entry.pos == "noun" and not noun.definite and not self._last_verb
        if (headline or english in lists.often_passive) and english_class(noun.head) != "group":
            if grammar.tense == "past" and (third or noun.head.grammar.possessor or agent):
                verb.head.grammar = grammar._replace(passive=True)
            return verb.head.grammar.passive
        handled = self._talk is not None and self._talk.dialect and english in lists.handling  # حط السم
        return agent or (third and noun.definite and not handled)

    def _carried(self, verb: Phrase) -> Agreement:
        """The subject of a verb that has none beside it: كتبت is "I", "you" or "she wrote"."""
        last = self._last_verb
        if last is not None and not verb.after_la and (verb.conjunction or self._last_had_subject):
            earlier = last.head.grammar
            for subject in verb.subjects:
                if subject.person == earlier.person and (subject.gender != "f" or earlier.gender != "m"):
                    return subject
        if self._done and self._done[-1].role == "condition" and PRONOUNS["you"] in verb.subjects:
            return PRONOUNS["you"]
        if self._talk and PRONOUNS["you"] in verb.subjects and self._is_said_to_you(verb, self._talk):
            return PRONOUNS["you"]
        hers = any(phrase.head.grammar.possessor == "her" for phrase in self._pending[-2:])  # قتلت زوجها
        third = self._is_report or self._last_had_subject or (hers and verb.head.grammar.tense == "past")
        if third and not verb.after_la and verb.head.grammar.object not in ("me", "us"):
            return verb.subjects[0]
        return min(verb.subjects, key=lambda subject: subject.person, default=Agreement(*verb.head.grammar[:3]))

    def _is_said_to_you(self, verb: Phrase, talk: Talk) -> bool:
        """One asks about the reader's doings, and does not do things to "me"."""
        after, last = self._ahead(), self._last_verb
        if after is not None and after.kind == "other" and after.head.grammar.object in ("me", "you"):
            return after.head.grammar.object == "me" and not self._last_had_subject
        if verb.head.grammar.object.endswith("you") or (last is not None and last.head.grammar.gender == "f"):
            return False
        if PRONOUNS["I"] in verb.subjects:
            return talk.asks and (last is None or last.head.grammar.person != 1) and self._is_in_question()
        return talk.addressed or talk.asks

    def _is_in_question(self) -> bool:
        marks = (phrase.head.token.word for phrase in reversed(self._pending) if phrase.kind == "mark")
        return next(marks, "") in ("؟", "?")

    def _settle_mood(self, verb: Phrase, subject: Phrase | None) -> None:
        unit, grammar = verb.head, verb.head.grammar
        if grammar.tense != "present" or grammar.modal or grammar.aspect or verb.role:
            return
        state = sense(unit) in word_lists().states
        if grammar.person == 2 and verb.after_la and subject is None:
            if not state or sense(unit) in word_lists().forbidden_states:
                unit.grammar = grammar._replace(mood="imperative", tense="")
        elif grammar.person == 1 and not state:
            self._settle_promise(verb, subject)
        elif subject is not None and subject is self._topic and _is_wish(subject, verb) and not state:
            subject.begin_with(f"{subject.conjunction} may".lstrip())
            unit.grammar = grammar._replace(mood="imperative", tense="")

    def _settle_promise(self, verb: Phrase, subject: Phrase | None) -> None:
        """A first-person imperfect is a future after an oath, a condition or a command."""
        unit, grammar, last = verb.head, verb.head.grammar, self._last_verb
        aimed = self._is_aimed_at_you(verb)
        commanded = last is not None and last.head.grammar.mood == "imperative"
        before = self._done[-1] if self._done else None
        if verb.after_la:
            # The Gulf's اسكت لا اضربك is "be quiet, or I will hit you".
            follows = before is not None and before.kind not in ("mark", "conjunction") and subject is None
            after = self._ahead()
            neither = after is not None and after.head.token.word.startswith("ولا")
            neither |= last is not None and last.head.grammar.negated and last.head.grammar.person == 1
            if aimed and (commanded or follows) and not neither:
                sworn = before is not None and before.role == "oath"
                unit.grammar = grammar._replace(negated=False, tense="future", conjunction="" if sworn else "or")
        elif before is not None and before.role in ("condition", "time"):
            return
        elif before is not None and aimed and self._warns(before, verb):
            before.head.entry = before.head.entry._replace(senses=("or else",))
            unit.grammar = grammar._replace(tense="future", negated=False)
        elif (
            self._promised
            or (aimed and commanded)
            or (aimed and any(reading.grammar.tense == "future" for reading in unit.readings))
            or (grammar.conjunction and last is not None and last.head.grammar.tense == "future")
        ):
            unit.grammar = grammar._replace(tense="future")

    def _warns(self, conjunction: Phrase, verb: Phrase) -> bool:
        """اسكت بدل ما اضربك and اسكت عشان ما اضربك are both "be quiet or else I will hit you"."""
        if conjunction.role == "purpose" and verb.head.grammar.negated:
            return self._last_verb is not None and self._last_verb.head.grammar.person == 2
        return conjunction.role == "instead"

    def _is_aimed_at_you(self, verb: Phrase) -> bool:
        """ "You" are its object, or that of what follows: أكسر راسك, أجي أضربك."""
        return any(
            phrase.aimed or unit.grammar.possessor == "your" or unit.grammar.object.endswith("you")
            for phrase in (verb, *self._pending[-2:])
            for unit in phrase.units
        )


def _is_personal(phrase: Phrase) -> bool:
    grammar = phrase.head.grammar
    if phrase.kind == "verb" and phrase.subjects and all(subject.person != 3 for subject in phrase.subjects):
        return True
    return not _PERSONAL.isdisjoint((grammar.object, grammar.possessor, grammar.case, sense(phrase.head)))


def _is_thing(noun: Phrase) -> bool:
    head = noun.head
    return head.entry.pos == "noun" and english_class(head) not in ("person", "") and head.grammar.gender == "f"


def _is_wish(subject: Phrase, verb: Phrase) -> bool:
    return subject.head.entry.lemma in ("الله", "ربنا") and not verb.head.grammar.negated


def _is_aside(phrase: Phrase) -> bool:
    """A short phrase that may stand between a verb and its subject: قال لي الرجل, وصل أمس الوزير."""
    if phrase.conjunction:
        return False
    return (phrase.kind == "other" and bool(phrase.head.grammar.object)) or sense(phrase.head) in word_lists().times


def _is_complement(phrase: Phrase | None) -> bool:
    if phrase is None or phrase.conjunction:
        return False
    return phrase.is_argument or phrase.role == "that" or phrase.head.grammar.mood == "infinitive"


def _agreement(noun: Phrase) -> Agreement:
    head = noun.head
    if head.entry.pos == "pron" and sense(head) in PRONOUNS:
        return PRONOUNS[sense(head)]
    plural = "plural" in (head.grammar.number, head.entry.features.get("number"))
    return Agreement(3, "plural" if plural else "singular", head.grammar.gender or ("" if plural else "m"))


def _agrees(noun: Phrase, verb: Phrase) -> bool:
    person = _agreement(noun).person
    feminine = may_be_feminine(noun.head)
    return any(
        subject.person == person and (subject.gender != "f" or feminine or noun.head.entry.pos in NAMES)
        for subject in verb.subjects
    )


def _mark_subject(noun: Phrase) -> None:
    noun.head.grammar = noun.head.grammar._replace(case="subject", number=_agreement(noun).number)
