"""Every string that can stand before or after a stem, multiplied out from the grammar tables."""

from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import Any, NamedTuple

from mstd.languages.grammar import Grammar, Mood
from mstd.resources import data_folder, read_toml

_UNLIKELY = 3
_FIELDS = frozenset(Grammar._fields)
_Row = dict[str, Any]


class Prefix(NamedTuple):
    """A conjunction, a proclitic and a person marker, any of which may be missing."""

    cost: float
    grammar: Grammar
    circumfix: bool  # the first half of م...ش


class Inflection(NamedTuple):
    cost: float
    slot: str  # the prefixes that go with it: its host and person marker
    grammar: Grammar
    adjective: bool  # it makes an adjective of a noun


class Enclitic(NamedTuple):
    cost: float
    grammar: Grammar


BARE = Enclitic(0, Grammar())
_Slots = dict[str, list[Prefix]]
_Kinds = dict[str, list[tuple[Inflection, Enclitic]]]  # by the kind of stem that they follow
# Where a word's stem may start, or end, each with the affixes that are then cut off. The shortest come first.
PrefixCuts = tuple[tuple[int, _Slots], ...]
SuffixCuts = tuple[tuple[int | None, _Kinds], ...]


def read_grammar(name: str) -> dict[str, Any]:
    return read_toml(data_folder("dictionaries") / "ar" / "grammar" / f"{name}.toml")


@cache
def affixes() -> tuple[dict[str, PrefixCuts], dict[str, SuffixCuts]]:
    """The cuts for every string that begins a prefix, or ends a suffix: a word looks up the longest that it has."""
    clitics = read_grammar("clitics")
    cells = [{**table["shared"], **cell} for table in read_grammar("inflections").values() for cell in table["cells"]]
    prefixes, suffixes = _prefixes(clitics, cells), _suffixes(clitics, cells)
    starts = {start for prefix in prefixes for start in _starts(prefix)}
    ends = {end for suffix in suffixes for end in _ends(suffix)}
    return (
        {start: tuple((len(p), prefixes[p]) for p in _starts(start) if p in prefixes) for start in starts},
        {end: tuple((-len(s) or None, suffixes[s]) for s in _ends(end) if s in suffixes) for end in ends},
    )


def _starts(letters: str) -> list[str]:
    return [letters[:length] for length in range(len(letters) + 1)]


def _ends(letters: str) -> list[str]:
    return [letters[start:] for start in range(len(letters), -1, -1)]


def _prefixes(clitics: _Row, cells: list[_Row]) -> dict[str, _Slots]:
    table: dict[str, _Slots] = {}
    slots = sorted({(cell["host"], cell.get("marker", "")) for cell in cells})
    for conjunction, proclitic in product(clitics["conjunctions"], clitics["proclitics"]):
        cost = conjunction["cost"] + proclitic["cost"]
        prefix = Prefix(cost, _grammar({**conjunction, **proclitic}), proclitic.get("circumfix", False))
        hosts = proclitic["hosts"].split()
        for first, second, (host, marker) in product(_forms(conjunction), _forms(proclitic), slots):
            if host in hosts:
                table.setdefault(first + second + marker, {}).setdefault(host + marker, []).append(prefix)
    return table


def _suffixes(clitics: _Row, cells: list[_Row]) -> dict[str, _Kinds]:
    table: dict[str, _Kinds] = {}
    enclitics = {role: list(_enclitics(clitics, role)) for role in ("", "possessor", "object", "governed", "subject")}
    for cell in cells:
        grammar = _grammar(cell)
        attached = [
            (form, enclitic)
            for form, person, enclitic in enclitics[cell.get("pronoun", "")]
            if _may_attach(person, enclitic, grammar.person, grammar.mood)
        ]
        for kind, endings in cell["endings"].items():
            for marked in endings.split():
                cost = cell["cost"] + _UNLIKELY * ("?" in marked)
                alone = Inflection(cost, cell["host"] + cell.get("marker", ""), grammar, cell.get("adjective", False))
                # A noun with a possessor takes no article.
                bound = alone._replace(slot="construct") if alone.slot == "noun" else alone
                ending = marked.strip("-.+?")
                if "+" not in marked:
                    table.setdefault(ending, {}).setdefault(kind, []).append((alone, BARE))
                for form, enclitic in () if "." in marked else attached:
                    table.setdefault(ending + form, {}).setdefault(kind, []).append((bound, enclitic))
    return table


def _may_attach(person: int, enclitic: Enclitic, subject: int, mood: Mood) -> bool:
    """Arabic says "myself" and "yourself" with نفس, and has no negated imperative."""
    return not (person == subject and person in (1, 2)) and not (mood == "imperative" and enclitic.grammar.negated)


def _enclitics(clitics: _Row, role: str) -> Iterator[tuple[str, int, Enclitic]]:
    """The spelling, the person and the meaning of all that can be attached in this role."""
    keys = {"possessor": ["possessor"], "subject": ["person", "number", "gender"]}.get(role, ["object", "negated"])
    negation = clitics["negation"]
    if role == "object":
        yield negation["forms"], 0, Enclitic(negation["cost"], Grammar(negated=True))
    for pronoun in clitics["pronouns"]:
        if role in pronoun["as"].split():
            plain = Enclitic(pronoun["cost"], _grammar({key: pronoun[key] for key in keys if key in pronoun}))
            negated = Enclitic(plain.cost + negation["cost"], plain.grammar._replace(negated=True))
            for form in _forms(pronoun):
                yield form, pronoun.get("person", 0), plain
                if "negated" in keys and not plain.grammar.negated:
                    yield form + negation["forms"], pronoun.get("person", 0), negated


def _forms(row: _Row) -> list[str]:
    return [form.strip("-") for form in row["forms"].split()]


def _grammar(row: _Row) -> Grammar:
    return Grammar(**{key: value for key, value in row.items() if key in _FIELDS})
