"""Makes one unit of each verb group: its light verb, its auxiliaries and its negation."""

from collections.abc import Mapping

from mstd.languages.english.inflection import PRONOUNS
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.hindi import auxiliaries
from mstd.languages.hindi.classes import (
    AGENT,
    BE,
    COPULA,
    DO,
    GIVE,
    GO,
    HINDI,
    OUGHT,
    VERBAL,
    WHILE,
    absorb,
    form,
    is_address,
    is_dependent,
    is_intransitive,
    reword,
    role,
)
from mstd.languages.hindi.endings import INFINITIVE
from mstd.languages.hindi.placement import late_phrases, settle_by_place
from mstd.languages.lexicon import Entry

Compounds = Mapping[tuple[str, str], Entry]
_BECOME = "हो जाना"
_COPULA = Entry(COPULA, "aux", ("be",))
_LONGEST_GAP = 3


def fold_verbs(units: list[Unit], compounds: Compounds) -> list[Unit]:
    folded: list[Unit] = []
    index = 0
    while index < len(units):
        unit = units[index]
        index += 1
        if unit.entry.lemma in HINDI["knowing"]:
            _supply_copula(unit, folded[-1:], units[index : index + 2], compounds)
        elif unit.entry.lemma == "नहीं" and _denies_existence(folded, units[index : index + 1]):
            unit.readings = [Reading(_COPULA, Grammar(tense="present", negated=True))]
            unit.choose(unit.readings[0])
        if unit.entry.pos in VERBAL:
            start, lemma = index - 1, unit.entry.lemma
            index = _take_auxiliaries(unit, units, index, compounds)
            if index > start + 1:  # with its auxiliary, it is no look-alike noun
                unit.readings = [reading for reading in unit.readings if reading.entry.pos in VERBAL] or unit.readings
            _take_particles(unit, folded)
            index = settle_by_place(unit, units[start:index], folded, units, index)
            end = late_phrases(unit, folded, units, index)
            paired = _late_partner(unit, lemma, units[index:end], compounds) if end else 0
            if paired or (end and unit.grammar.mood != "imperative"):
                folded += units[index : end - paired]
                index = end
            if not paired:
                _take_light_verb_partner(unit, folded, compounds)
            _take_going_to(unit, folded)
            _take_permitted(unit, folded)
            _finish(unit, units[index].entry if index < len(units) else None)
        folded.append(unit)
    return folded


def _supply_copula(state: Unit, before: list[Unit], after: list[Unit], compounds: Compounds) -> None:
    """मुझे नहीं पता leaves out its है."""
    denied = any(role(unit.entry) == "negation" for unit in (*before, *after[:1]))
    if denied and not any(unit.entry.pos in VERBAL for unit in after) and (verb := _state(state.entry, compounds)):
        state.readings = [Reading(verb, Grammar(tense="present"))]
        state.choose(state.readings[0])


def _denies_existence(before: list[Unit], after: list[Unit]) -> bool:
    """So does कोई हक़ नहीं."""
    ends = not after or after[0].entry.pos == "mark" or is_address(after[0].entry)
    return ends and len(before) > 1 and before[-1].entry.pos == "noun" and before[-2].entry.pos != "verb"


def _state(partner: Entry, compounds: Compounds) -> Entry | None:
    verb = compounds.get((partner.lemma, BE)) or compounds.get((partner.lemma, DO)) or _english_verb(partner)
    return verb and verb._replace(lemma=f"{partner.lemma} {COPULA}")


def _is_filler(unit: Unit) -> bool:
    """What may stand inside a verb group: मार ही डालूँगा, कर तो नहीं सकता."""
    return role(unit.entry) in ("negation", "emphasis", "focus") or unit.entry.lemma == "तो"


def _take_auxiliaries(verb: Unit, units: list[Unit], index: int, compounds: Compounds) -> int:
    """Returns where the group ends."""
    last = "" if verb.entry.pos == "aux" else "agent" if verb.grammar.mood == "participle" else form(verb.grammar)
    if verb.entry.lemma == OUGHT:
        last, verb.grammar = "habitual", Grammar(tense="present")
    while True:
        ahead = index
        while ahead < min(len(units), index + _LONGEST_GAP) and _is_filler(units[ahead]):
            ahead += 1
        negated = any(role(unit.entry) == "negation" for unit in units[index:ahead])
        following = units[ahead] if ahead < len(units) else None
        changes = auxiliaries.changes(verb, last, following) if following else None
        if following is None or changes is None:
            return _take_late_negation(verb, units, index)
        if last == "stem" and following.entry.pos == "verb":
            verb.entry = _with_vector(verb.entry, following.entry.lemma, compounds)
        elif changes.get("passive") and (listed := compounds.get((_perfective(verb.entry), GO))):
            verb.entry, changes["passive"] = listed, False  # मारे गए is the entry मारा जाना
        verb.grammar = verb.grammar._replace(**changes, negated=verb.grammar.negated or negated)
        absorb(verb, following)
        last, index = _form_after(verb, following), ahead + 1


def _perfective(verb: Entry) -> str:
    return verb.lemma.removesuffix(INFINITIVE) + "ा"


def _with_vector(verb: Entry, vector: str, compounds: Compounds) -> Entry:
    """The pair may have a meaning of its own, and डालना says what देना does with more force."""
    stem = verb.lemma.removesuffix(INFINITIVE)
    return compounds.get((stem, vector)) or (vector == "डालना" and compounds.get((stem, GIVE))) or verb


def _form_after(verb: Unit, auxiliary: Unit) -> str:
    if auxiliary.entry.lemma == AGENT:
        return "agent"
    if auxiliary.entry.pos != "verb":
        return ""
    return verb.grammar.mood if verb.grammar.mood in ("converb", "participle", "gerund") else form(auxiliary.grammar)


def _take_late_negation(verb: Unit, units: list[Unit], index: int) -> int:
    """छोड़ूँगा नहीं denies, but the न of करो ना only coaxes."""
    if [unit.entry.lemma for unit in units[index : index + 2]] == ["तो", "नहीं"] and _is_last(units, index + 1):
        absorb(verb, units[index])  # देखा तो नहीं
        index += 1
    if index >= len(units) or role(units[index].entry) != "negation" or verb.grammar.mood == "converb":
        return index
    following = units[index + 1].entry if index + 1 < len(units) else None
    coaxes = units[index].entry.lemma == "न"
    if following and following.pos in VERBAL:
        inside = units[index + 1].start < units[index].start  # काम नहीं करता
        forbids = units[index].entry.lemma == "मत" and verb.grammar.mood not in ("imperative", "infinitive")
        if coaxes or inside or forbids or is_dependent(verb.grammar):
            return index
    verb.grammar = verb.grammar._replace(negated=verb.grammar.negated or not coaxes)
    absorb(verb, units[index])
    return index + 1


def _is_last(units: list[Unit], index: int) -> bool:
    return index + 1 == len(units) or units[index + 1].entry.pos == "mark"


def _take_particles(verb: Unit, before: list[Unit]) -> None:
    while before and role(before[-1].entry) == "negation":
        verb.grammar = verb.grammar._replace(negated=True)
        absorb(verb, before.pop())


def _late_partner(verb: Unit, lemma: str, late: list[Unit], compounds: Compounds) -> int:
    """Pairs a verb, first read as `lemma`, with words that end its clause: ने मार दी गोली. Returns how many."""
    stem, _, second = lemma.partition(" ")
    passive = verb.entry.lemma.endswith(f"ा {GO}")
    plain = (stem[:-1] if passive else stem) + INFINITIVE if second in HINDI["vectors"] else lemma
    written = ((" ".join(unit.token.word for unit in late[-count:]), count) for count in range(len(late), 0, -1))
    for partner, count in (*written, (late[-1].entry.lemma, 1)):
        if entry := compounds.get((partner, plain)):
            _pair(verb, late[-1], entry, passive)
            return count
    return 0


def _pair(verb: Unit, partner: Unit, entry: Entry, passive: bool) -> None:
    verb.entry, verb.respelled = entry, partner.respelled
    verb.grammar = verb.grammar._replace(passive=verb.grammar.passive or passive)
    verb.readings = [Reading(entry, verb.grammar)]
    absorb(verb, partner)


def _take_light_verb_partner(verb: Unit, before: list[Unit], compounds: Compounds) -> None:
    """English has one verb for "kidnap karna", "हमला करना" and "पता होना"."""
    place = len(before) - 1
    while place > max(len(before) - _LONGEST_GAP, 0) and _may_intervene(before[place]):
        place -= 1
    if place < 0 or before[place].entry.pos not in ("noun", "adj", "english", "unknown"):
        return
    partner, lemma = before[place], verb.entry.lemma
    if partner.grammar.preposition or partner.grammar.case not in ("", "oblique") or is_address(partner.entry):
        return
    entry, passive = None, False
    if lemma == COPULA:
        if partner.entry.lemma in HINDI["states"]:
            entry = _state(partner.entry, compounds)
    elif lemma in HINDI["light_verbs"] and not (place and _counts_or_describes(before[place - 1], partner)):
        entry = compounds.get((partner.entry.lemma, DO)) or _english_verb(partner.entry)
    elif lemma in HINDI["slang_light_verbs"] and _is_bare_verb(partner):
        entry = _english_verb(partner.entry)
    elif (
        lemma in (BE, _BECOME)
        and _is_event(verb.grammar)
        and _names_action(partner, before[place - 1] if place else None)
    ):
        entry, passive = _english_verb(partner.entry), True
    if entry:
        _pair(verb, before.pop(place), entry, passive)


def _may_intervene(unit: Unit) -> bool:
    return _is_filler(unit) or (unit.entry.pos == "adv" and role(unit.entry) == "question")


def _counts_or_describes(unit: Unit, partner: Unit) -> bool:
    """बड़ा हमला किया needs its noun."""
    modifies = unit.entry.pos in ("adj", "num", "number", "det") and unit.grammar.case != "genitive"
    return modifies and partner.entry.pos == "noun"


def _is_event(grammar: Grammar) -> bool:
    return form(grammar) not in ("stem", "habitual", "subjunctive")


def _names_action(partner: Unit, before: Unit | None) -> bool:
    """Whether a word before होना is what is done to something: "hotel book ho gaya", but not "match hoga"."""
    sense = partner.entry.senses[0]
    if partner.entry.pos == "adj":
        return sense.endswith("ed")
    info = vocabulary().info(sense)
    if info is None or partner.entry.pos == "unknown":
        return False
    has_subject = before is not None and before.entry.pos in ("noun", "english", "name") and not before.grammar.case
    return info.pos == "v" or (partner.entry.pos == "english" and (info.pos.startswith("v") or has_subject))


def _is_bare_verb(partner: Unit) -> bool:
    info = vocabulary().info(partner.entry.senses[0])
    return info is not None and (info.pos == "v" or (partner.entry.pos == "english" and info.pos.startswith("v")))


def _english_verb(partner: Entry) -> Entry | None:
    """The verb that a word's English is, or is a form of."""
    english = vocabulary()
    sense = partner.senses[0].lower()
    bases = [lemma for lemma, parts in english.bases(sense) if "v" in parts]
    info = english.info(sense)
    if info and "v" in info.pos:
        bases.insert(len(bases) if sense.endswith(("ed", "ing")) else 0, sense)
    if not bases or (partner.pos == "adj" and bases[0] != sense and not sense.endswith("ed")):
        return None
    return Entry(f"{partner.lemma} {DO}", "verb", (bases[0], *partner.senses[1:]))


def _take_going_to(verb: Unit, before: list[Unit]) -> None:
    """मारने जा रहा है."""
    if verb.entry.lemma != GO or verb.grammar.aspect != "progressive" or not before:
        return
    main = before[-1]
    if main.entry.pos == "verb" and main.grammar.mood == "infinitive" and main.grammar.case == "oblique":
        verb.entry, verb.readings = main.entry, main.readings
        verb.grammar = verb.grammar._replace(aspect="", modal="be going to", passive=main.grammar.passive)
        absorb(verb, before.pop())


def _take_permitted(verb: Unit, before: list[Unit]) -> None:
    """English puts the one who is let between "let" and the verb: मुझे जाने दो."""
    if verb.grammar.modal == "let" and before and before[-1].grammar.case == "object":
        pronoun = PRONOUNS.get(before[-1].entry.senses[0].lower())
        if pronoun and (pronoun.person == 1 or is_intransitive(verb.entry)):
            verb.grammar = verb.grammar._replace(modal=f"let {pronoun.object}")
            absorb(verb, before.pop())


def _finish(verb: Unit, after: Entry | None) -> None:
    lemma, grammar = verb.entry.lemma, verb.grammar
    if grammar.mood == "infinitive" and not (grammar.case or grammar.gender) and _ends_command(after):
        verb.grammar = grammar._replace(mood="imperative", person=2)
    elif grammar == WHILE and after and after.pos == "verb":
        verb.grammar = Grammar(mood="gerund", aspect="progressive")
    elif grammar == WHILE and after and after.pos in ("adj", "phrase", "num", "number") and " " in lemma:
        verb.grammar = Grammar(mood="gerund", preposition="while")  # रिश्वत लेते गिरफ़्तार
    elif grammar == WHILE and after and after.lemma == "ही":
        verb.grammar = Grammar(mood="gerund", preposition="on")
    elif lemma in HINDI["wished"] and grammar.gender != "f" and form(grammar) in ("perfective", "subjunctive"):
        verb.grammar = Grammar(tense="present", modal="should", negated=grammar.negated)
    elif grammar.mood == "converb" and after and after.lemma in HINDI["enjoying"]:
        verb.grammar = Grammar(mood="infinitive")
    if verb.entry.pos == "aux":
        verb.entry = verb.entry._replace(pos="verb")
    elif lemma == BE and grammar.tense == "past":
        reword(verb, "happen")


def _ends_command(after: Entry | None) -> bool:
    """An infinitive that ends its clause is a request: कल आना."""
    return after is None or after.pos in ("mark", "conj", "intj") or is_address(after)
