"""Folds postpositions and particles into the words that they follow."""

from collections.abc import Mapping

from mstd.languages.grammar import PLAIN, Unit
from mstd.languages.hindi.classes import (
    AGENT,
    ENGLISH,
    HINDI,
    NOMINAL,
    VERBAL,
    WITHOUT,
    absorb,
    head,
    is_animate,
    kind,
    reword,
    role,
)
from mstd.languages.hindi.stems import own_grammar
from mstd.languages.lexicon import Entry

_HOSTS = NOMINAL | {"adj", "det", "adv"}
_NUMERALS = ("num", "number")


def fold_postpositions(units: list[Unit], pronouns: Mapping[str, Entry]) -> list[Unit]:
    folded: list[Unit] = []
    for unit, following in zip(units, [*units[1:], None], strict=False):
        host = folded[-1] if folded else None
        if host and host.entry.pos == "number" and (unit.token.word, unit.start) == ("k", host.end):
            reword(unit, "thousand", "num")  # 50k, not के
            unit.grammar = PLAIN
        _bind_to_next(unit, following, host)
        if host and following and _exceeds(unit, host, following):
            reword(unit, unit.entry.senses[0], "num")
            folded.insert(-2 if len(folded) > 1 and folded[-2].entry.pos in _NUMERALS else -1, unit)
        elif host is None or not _attach(unit, host, pronouns):
            folded.append(unit)
        else:
            absorb(host, unit)
            if len(folded) > 1 and folded[-2].entry.lemma == WITHOUT and host.grammar.case == "genitive":
                _govern(host, folded[-2].entry, pronouns)
                absorb(host, folded.pop(-2))
    return folded


def _exceeds(unit: Unit, count: Unit, counted: Unit) -> bool:
    """In सौ से ज़्यादा लोग, "more than" is part of the number."""
    is_count = count.entry.pos in _NUMERALS and counted.entry.pos in ("noun", "adj", "english")
    return is_count and unit.entry.pos == "adp" and unit.entry.senses[0] == "more than"


def _bind_to_next(unit: Unit, following: Unit | None, host: Unit | None) -> None:
    """Keeps बहुत with its adjective, and the noun before वाला with the noun after it."""
    pos = following.entry.pos if following else ""
    if pos == "adj" and unit.entry.pos == "adv" and unit.entry.lemma in HINDI["degree"]:
        unit.entry = unit.entry._replace(pos="det")
    elif pos == "verb" and unit.entry.senses[0] == "very":
        reword(unit, "a lot")
    elif unit.entry.lemma == AGENT and pos in ("noun", "english", "adj") and host and host.entry.pos == "noun":
        host.grammar = host.grammar._replace(case="genitive")
    elif unit.entry.lemma == AGENT and following and following.entry.lemma in ("ने", "को", "से") and host:
        _name_agent(host, "woman" if unit.token.word.endswith(("ी", "i")) else "man")


def _name_agent(host: Unit, person: str) -> None:
    """ऑटो वाले ने is "auto man", and पुराने वाले को "old one"."""
    if host.entry.pos in ("noun", "english", "adj") and not is_animate(host):
        reword(host, f"{host.entry.senses[0]} {'one' if host.entry.pos == 'adj' else person}", "noun")


def _attach(unit: Unit, host: Unit, pronouns: Mapping[str, Entry]) -> bool:
    """Whether the host now speaks for the unit."""
    entry, pos = unit.entry, host.entry.pos
    if pos == "mark":
        return False
    if entry.pos == "adp":
        if entry.lemma == WITHOUT and host.grammar.case != "genitive" and pos != "pron":
            return False
        if pos in _HOSTS or (pos == "verb" and host.grammar.mood in ("infinitive", "participle")):
            _govern(host, entry, pronouns)
            return True
        return "class" not in entry.features
    if entry.lemma == AGENT and pos in _HOSTS:
        return True
    if role(entry) == "focus" and pos in _HOSTS:
        host.grammar = host.grammar._replace(particle="too" if pos != "adv" and not _is_indefinite(host) else "")
        return True
    if entry.lemma == "तो" and entry.pos == "conj":
        return pos not in VERBAL
    if entry.lemma == "साहब" and pos in ("noun", "english") and kind(host) == "person" and not host.grammar.case:
        return not host.grammar.preposition  # डॉक्टर साहब
    if role(entry) == "honorific":
        return pos in NOMINAL
    if entry.lemma in HINDI["collective"] and pos == "pron" and host.grammar.number == "plural":
        return _join_collective(unit, host)
    return role(entry) == "emphasis" or _echoes(unit, host)


def _join_collective(unit: Unit, pronoun: Unit) -> bool:
    if pronoun.grammar.case not in ("", "oblique") or pronoun.grammar.preposition:
        return False
    case = unit.grammar.case if unit.entry.pos == "pron" else ""
    pronoun.grammar = pronoun.grammar._replace(case=case, preposition=unit.grammar.preposition)
    return True


def _is_indefinite(unit: Unit) -> bool:
    return unit.entry.senses[0].startswith(("some", "any"))


def _echoes(unit: Unit, host: Unit) -> bool:
    """A word said twice is only stressed: जल्दी जल्दी."""
    return unit.entry is host.entry and unit.entry.pos in ("adj", "adv", "pron") and unit.grammar == host.grammar


def _govern(host: Unit, postposition: Entry, pronouns: Mapping[str, Entry]) -> None:
    case, english = postposition.features.get("case"), postposition.senses[0]
    grammar = host.grammar
    if host.entry.pos == "det":
        as_pronoun(host, pronouns)
    if host.entry.pos == "verb":
        if grammar.mood == "participle":
            host.grammar = grammar._replace(case="")
        else:
            host.grammar = grammar._replace(preposition=english)
    elif case == "object" and _is_time(host):
        host.grammar = grammar._replace(case="oblique", preposition="at" if "night" in host.entry.senses else "on")
    elif case and not grammar.preposition:
        host.grammar = grammar._replace(case=own_grammar(postposition).case)
    elif grammar.preposition and grammar.preposition != "from" and "class" not in postposition.features:
        return  # घर के पास से, दोस्त के लिए ही: the first postposition says the most
    else:
        host.grammar = grammar._replace(case="oblique", preposition=english)


def as_pronoun(unit: Unit, pronouns: Mapping[str, Entry]) -> None:
    """A possessive stands for its pronoun where it owns nothing: मेरे साथ is "with me"."""
    lemma = next(iter(unit.entry.forms("stems")), head(unit.entry))
    if lemma in pronouns:
        unit.entry, unit.readings = pronouns[lemma], unit.readings[:1]
    else:
        reword(unit, unit.entry.senses[0], "pron")


def _is_time(unit: Unit) -> bool:
    sense = unit.entry.senses[0].lower()
    return sense in ENGLISH["times"] or sense in ENGLISH["months"]
