"""What endings are added to: the lemmas of a dictionary, its verb stems, and its irregular forms."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from operator import itemgetter
from typing import NamedTuple

from mstd.languages.grammar import PLAIN, Grammar, Reading
from mstd.languages.hindi.endings import INFINITIVE, JOINED_COST, Ending, ends_in_vowel, form_cost, irregular_forms
from mstd.languages.hindi.tables import FOLDER, labelled, table
from mstd.languages.lexicon import CLOSED_CLASSES, Entry
from mstd.resources import read_table
from mstd.text.normalise import normalise
from mstd.tuples import build

UNLISTED_COST = 4
_RARE_COST = 9
_PLURAL = Grammar(number="plural")
_KINDS = {"adj": "adj", "det": "adj", "num": "adj", "name": "name", "pron": "pron"}
_COST = itemgetter(0)


class Stem(NamedTuple):
    text: str
    kind: str  # decides its endings; a "fixed" one takes none
    entry: Entry
    cost: int  # the commoner the word, the lower
    grammar: Grammar = PLAIN


Match = tuple[int, Stem, Ending]  # with its cost


class Stems:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.all: list[Stem] = []
        self.compounds: dict[tuple[str, str], Entry] = {}  # verbs of two words
        self.pronouns: dict[str, Entry] = {}
        for entry in entries:
            if " " not in entry.lemma:
                self.all.extend(_stems(entry))
                if entry.pos == "pron":
                    self.pronouns.setdefault(entry.lemma, entry)
            elif entry.pos == "verb":
                for lemma in (entry.lemma, *entry.forms("also")):
                    first, _, verb = lemma.rpartition(" ")
                    self.compounds.setdefault((first, verb), entry)

    def readings(self, matches: list[Match]) -> Sequence[Reading]:
        """The cheapest first, and each once."""
        if len(matches) > 1:
            matches.sort(key=_COST)
        readings: list[Reading] = []
        plain = matches[0][2].cost < JOINED_COST
        for _, stem, ending in matches:
            if plain and ending.cost > JOINED_COST:
                continue  # भागने is a verb, and never भाग with ने
            entry, grammar = stem.entry, ending.grammar or stem.grammar
            if ending.vector:
                entry = self.compounds.get((stem.text, ending.vector), entry)
            elif ending.grammar and stem.grammar is not PLAIN:
                grammar = _inflected(stem, ending.grammar)
            reading = Reading(entry, grammar)
            if reading not in readings:
                readings.append(reading)
        return readings


def _inflected(stem: Stem, ending: Grammar) -> Grammar:
    """A pronoun keeps its person under a postposition, and a determiner only agrees."""
    if stem.kind == "pron":
        return stem.grammar._replace(case=ending.case, preposition=ending.preposition)
    return stem.grammar


def _stems(entry: Entry) -> Iterator[Stem]:
    lemma, pos, _, features = entry
    closed = pos in CLOSED_CLASSES
    cost = _RARE_COST if "rare" in features else 0 if closed else _commonness().get(lemma, UNLISTED_COST)
    spellings = (lemma, *entry.forms("also")) if "also" in features else (lemma,)
    irregular = pos in ("verb", "aux") and lemma in table("endings")["irregular"]
    if irregular:
        for form, grammar in irregular_forms(lemma):
            yield Stem(form, "fixed", entry, cost + form_cost(grammar), grammar)
    if pos == "verb":
        for spelling in spellings:
            if stem := spelling.removesuffix(INFINITIVE):
                yield Stem(stem, "vowel verb" if ends_in_vowel(stem) else "verb", entry, cost)
    elif not irregular:
        kind = ("f" if features.get("gender") == "f" else "m") if pos == "noun" else _KINDS.get(pos, "fixed")
        grammar = own_grammar(entry) if closed and features else PLAIN
        if (kind == "pron" and grammar.case not in ("", "oblique")) or (pos == "det" and lemma[-1] != "ा"):
            kind = "fixed"
        for spelling in spellings:
            yield build(Stem, (spelling, kind, entry, cost, grammar))
        if "plural" in features:
            yield from (Stem(form, "fixed", entry, cost, _PLURAL) for form in entry.forms("plural"))
        if "feminine" in features or "oblique" in features:
            yield from (Stem(form, "fixed", entry, cost) for form in entry.forms("feminine") + entry.forms("oblique"))


def own_grammar(entry: Entry) -> Grammar:
    return labelled(" ".join(entry.features.get(key, "") for key in ("person", "number", "case")))


@cache
def _commonness() -> dict[str, int]:
    rows = read_table(FOLDER / "common.txt")
    return {lemma: int(cost) for _, (cost, lemmas) in rows for lemma in normalise(lemmas).split()}
