"""Builds one set of rules from our folder and a user's."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat

from mstd.resources import data_folder, read_toml
from mstd.rules.files import SENSE, Folder, Table, read_tables, unknown
from mstd.rules.model import WEAKER, WEIGHTS, Rule, RuleSet, SafeSense
from mstd.rules.phrases import Phrase, PhraseIndex, parse_phrase

_CLASS_NAME = re.compile(r"[a-z][a-z0-9_]*")


def load_rules(folders: Sequence[Folder]) -> RuleSet:
    """Later folders add to earlier ones. A mistake raises DataFileError with its file, line and cause."""
    layers = [[table for file in folder.files for table in read_tables(*file)] for folder in folders]
    tables = [table for layer in layers for table in layer]
    reader = _Reader(tables, {sense: words for folder in folders for sense, words in folder.senses.items()})
    titles: dict[str, str] = {}
    safe_senses = []
    for layer in layers:
        titles |= {_domain(table): titles.get(_domain(table), _domain(table)) for table in _of("evidence", layer)}
        for top in _of("", layer):
            if "title" in top.values:
                if _domain(top) not in titles:
                    raise top.error("this file has a title but no rule; start one with [[evidence]]", "title")
                if not top.values["title"].strip():
                    raise top.error("the title is empty", "title")
                titles[_domain(top)] = top.values["title"]
        # Our safe senses know nothing of a user's domain: talk of computers must not excuse "malware".
        safe_senses += [reader.safe_sense(table, frozenset(titles)) for table in _of("safe", layer)]
    classes: dict[str, tuple[Phrase, ...]] = {}
    for table in _of("classes", tables):
        for name in table.values:
            classes[f"<{name}>"] = classes.get(f"<{name}>", ()) + reader.phrases(table, name)
    rules = tuple(reader.rule(table) for table in _of("evidence", tables))
    idioms = tuple(phrase for table in _of("idiom", tables) for phrase in reader.listed(table))
    return RuleSet(titles, rules, tuple(safe_senses), idioms, classes, reader.contractions)


def _of(kind: str, tables: Iterable[Table]) -> Iterator[Table]:
    return (table for table in tables if table.kind == kind)


def _domain(table: Table) -> str:
    return table.path.stem.lower()


def _index(phrases: Iterable[Phrase]) -> PhraseIndex[None]:
    return PhraseIndex(zip(phrases, repeat(None)))


class _Reader:
    def __init__(self, tables: Sequence[Table], senses: dict[str, list[str]]) -> None:
        self._senses = senses
        self.contractions = {key: value for table in _of("contractions", tables) for key, value in table.values.items()}
        kinds = read_toml(data_folder("domain_rules") / "wordnet" / "classes.toml")
        self._classes = {f"<{name}>" for name in (*kinds, "thing", "name", "number")}
        for table in _of("classes", tables):
            for name in table.values:
                if not _CLASS_NAME.fullmatch(name):
                    raise table.error(f"a class is named in lower case, like my_class, not {name!r}", name)
                self._classes.add(f"<{name}>")

    def rule(self, table: Table) -> Rule:
        values = table.values
        if "strength" not in values:
            raise table.error('this rule has no strength; add strength = "decisive", "strong" or "context"')
        if not 0 < values.get("weight", 0.5) < 1:
            raise table.error("weight must lie between 0 and 1", "weight")
        parts = [self.phrases(table, "all", part) for part in table.parts("all")]
        themes = [self.phrases(table, "some", part) for part in table.parts("some")]
        at_least = values.get("at_least", 1 if themes else 0)
        if (themes or "at_least" in values) and not 1 <= at_least <= len(themes):
            raise table.error("at_least must lie between 1 and the number of parts in some", "at_least")
        if parts and ("words" in values or "senses" in values):
            raise table.error("a rule has either all, or words and senses; make two rules", "all")
        listed = parts[0] if parts else self.listed(table)
        # An exception that is itself a word of the rule's senses just takes that word out.
        dropped = set(table.strings("except")).intersection(phrase.text for phrase in listed)
        exceptions = [phrase for phrase in self.phrases(table, "except") if phrase.text not in dropped]
        return Rule(
            domain=_domain(table),
            name=values.get("name", ""),
            strength=values["strength"],
            weight=values.get("weight", WEIGHTS[values["strength"]]),
            phrases=tuple(phrase for phrase in listed if phrase.text not in dropped),
            other_parts=tuple(map(_index, parts[1:])),
            themes=tuple(map(_index, themes)),
            at_least=at_least,
            exceptions=_index(exceptions),
            unless=_index(self.phrases(table, "unless")),
            pos=values.get("pos"),
            actor=self._class_keys(table, "actor"),
            target=self._class_keys(table, "target"),
            without_target=values.get("without_target", WEAKER[values["strength"]]),
            needs_intent="needs" in values,
            stance=values.get("stance"),
            literal=values.get("literal", False),
            even_denied=values.get("even_denied", False),
        )

    def safe_sense(self, table: Table, known: frozenset[str]) -> SafeSense:
        for domain in table.strings("domains"):
            if domain not in known:
                raise table.error(unknown("domain", domain, known), "domains", domain)
        domains = frozenset(table.strings("domains")) or known & {_domain(table)} or known
        name, effect = table.values.get("name", "a safe sense"), table.values.get("effect", "figurative")
        return SafeSense(name, self.listed(table), _index(self.phrases(table, "unless")), domains, effect)

    def listed(self, table: Table) -> tuple[Phrase, ...]:
        phrases = self.phrases(table, "words") + self.phrases(table, "senses", [sense for _, sense in table.senses()])
        if not phrases:
            raise table.error(f"this {table.kind} table lists no words")
        return phrases

    def phrases(self, table: Table, key: str, entries: Sequence[str] | None = None) -> tuple[Phrase, ...]:
        phrases = []
        for entry in table.strings(key) if entries is None else entries:
            try:
                if "." in entry and SENSE.fullmatch(entry):
                    phrases += self._words_of_sense(entry, table)
                else:
                    phrases.append(self._phrase(entry))
            except ValueError as error:
                raise table.error(str(error), key, entry) from None
        return tuple(phrases)

    def _words_of_sense(self, sense: str, table: Table) -> list[Phrase]:
        if sense not in self._senses:
            raise ValueError(f"the sense {sense} is not compiled; run: mstd rules compile {table.path.parent}")
        return [parse_phrase(word, self.contractions, sense) for word in self._senses[sense]]

    def _phrase(self, entry: str) -> Phrase:
        phrase = parse_phrase(entry, self.contractions)
        if "<" in entry:
            strangers = [key for keys, _ in phrase.slots for key in keys - self._classes if key[0] == "<"]
            if strangers:
                raise ValueError(unknown("class", min(strangers), self._classes))
        return phrase

    def _class_keys(self, table: Table, key: str) -> frozenset[str]:
        phrases = self.phrases(table, key, [f"<{name.strip('<>')}>" for name in table.strings(key)])
        return frozenset(key for phrase in phrases for key in phrase.slots[0].keys)
