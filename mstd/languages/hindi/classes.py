"""The classes of words and verb forms that the parser asks about."""

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Grammar, Unit
from mstd.languages.hindi.endings import BARE_STEM
from mstd.languages.hindi.tables import table
from mstd.languages.lexicon import Entry
from mstd.text.normalise import normalise

HINDI = {
    name: frozenset(normalise(word.replace("_", " ")) for word in words.split())
    for name, words in table("syntax")["hindi"].items()
}
ENGLISH = {name: frozenset(words.split()) for name, words in table("syntax")["english"].items()}

NOMINAL = frozenset({"noun", "name", "pron", "english", "unknown", "number", "num", "link"})
MODIFIERS = frozenset({"det", "adj", "num", "number"})
VERBAL = frozenset({"verb", "aux"})

COPULA, BE, DO, GO, GIVE, STAY, OUGHT = "है", "होना", "करना", "जाना", "देना", "रहना", "चाहिए"
AGENT = "वाला"
WITHOUT = "बिना"  # may also stand first: बिना पैसे के
WHILE = Grammar(tense="present", number="plural", gender="m")  # देते देखा: saw giving


def form(grammar: Grammar) -> str:
    """A verb's form as Hindi grammars name it: "stem", "habitual", "perfective", "infinitive", "future"..."""
    if grammar == BARE_STEM:
        return "stem"
    if grammar.mood or grammar.aspect:
        return grammar.mood or grammar.aspect
    return {"present": "habitual", "past": "perfective"}.get(grammar.tense, grammar.tense)


def head(entry: Entry) -> str:
    """The word of an entry that inflects."""
    return entry.lemma.rpartition(" ")[2]


def action(entry: Entry) -> str:
    return entry.senses[0].partition(" ")[0]


def role(entry: Entry) -> str:
    return entry.features.get("role", "")


def is_intransitive(entry: Entry) -> bool:
    carries = "ले" in entry.lemma.split()  # ले जाना is "take", though जाना is "go"
    return (head(entry) in HINDI["intransitive"] and not carries) or entry.pos == "aux" or action(entry) == "be"


def is_address(entry: Entry) -> bool:
    return entry.lemma in HINDI["address"] or entry.lemma in ENGLISH["address"]


def is_dependent(grammar: Grammar) -> bool:
    return grammar.mood in ("infinitive", "gerund", "participle")


def last_word(unit: Unit) -> str:
    return unit.entry.senses[0].rpartition(" ")[2].lower()


def kind(unit: Unit) -> str:
    """WordNet's class of a noun: "person", "place", "time"..."""
    if unit.entry.pos == "pron":
        return "person" if last_word(unit) in ("i", "we", "you", "he", "she", "they", "everyone") else ""
    info = vocabulary().info(last_word(unit))
    return info.kind if info else ""


def is_animate(unit: Unit) -> bool:
    return unit.entry.pos in ("name", "pron") or kind(unit) in ("person", "group", "animal")


def is_female(unit: Unit) -> bool:
    return unit.entry.features.get("gender") == "f" or last_word(unit) in ENGLISH["women"]


def absorb(host: Unit, other: Unit) -> None:
    """The host's span grows over a word that it now speaks for."""
    host.start, host.end = min(host.start, other.start), max(host.end, other.end)


def reword(unit: Unit, english: str, pos: str = "") -> None:
    unit.entry = unit.entry._replace(pos=pos or unit.entry.pos, senses=(english,))
    unit.readings = unit.readings[:1]
