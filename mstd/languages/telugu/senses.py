"""Chooses a word's sense by its setting: లేపేయు kills a man, steals a bike and wakes a sleeper."""

from collections.abc import Callable
from typing import NamedTuple

from mstd.languages.grammar import Unit
from mstd.languages.telugu.sounds import GRAMMAR_FOLDER
from mstd.languages.telugu.words import NOUNS, clause_before, head_word, is_bare, is_person, noun_class, reword
from mstd.resources import read_table
from mstd.text.normalise import normalise

_NEAR = 7


class _Choice(NamedTuple):
    setting: Callable[[list[Unit], int], list[Unit]]
    signs: frozenset[str]
    sense: str


def _object(units: list[Unit], index: int) -> list[Unit]:
    """A person is marked as an object. A thing need not be, and speech may put either after the verb."""
    clause = clause_before(units, index)
    marked = [unit for unit in (*clause, *units[index + 1 : index + 2]) if unit.grammar.case == "object"]
    things = (unit for unit in clause if unit.entry.pos in (*NOUNS, "num") and is_bare(unit))
    return (marked or [unit for unit in things if noun_class(unit) not in ("person", "time")])[:1]


def _command(units: list[Unit], index: int) -> list[Unit]:
    return _object(units, index) if units[index].grammar.mood == "imperative" else []


def _receiver(units: list[Unit], index: int) -> list[Unit]:
    return [unit for unit in clause_before(units, index) if unit.grammar.case == "dative"]


def _next(units: list[Unit], index: int) -> list[Unit]:
    return units[index + 1 : index + 2] if is_bare(units[index]) and units[index].grammar.number != "plural" else []


def _near(units: list[Unit], index: int) -> list[Unit]:
    return units[max(index - _NEAR, 0) : index] + units[index + 1 : index + _NEAR]


def _read_choices() -> dict[str, list[_Choice]]:
    settings = {"object": _object, "command": _command, "receiver": _receiver, "next": _next, "near": _near}
    choices: dict[str, list[_Choice]] = {}
    for _, (lemmas, setting, signs, sense) in read_table(GRAMMAR_FOLDER / "senses.tsv"):
        for lemma in normalise(lemmas).split():
            choices.setdefault(lemma.replace("_", " "), []).append(
                _Choice(settings[setting], frozenset(signs.split()), sense)
            )
    return choices


CHOICES = _read_choices()


def choose_senses(units: list[Unit]) -> None:
    for index, unit in enumerate(units):
        for setting, signs, sense in CHOICES.get(unit.entry.lemma, ()):
            if sense in unit.entry.senses and any(_shows(other, signs) for other in setting(units, index)):
                reword(unit, sense)
                if setting is _next:
                    unit.entry = unit.entry._replace(pos="adj")
                break


def _shows(unit: Unit, signs: frozenset[str]) -> bool:
    is_someone = is_person(unit) or unit.entry.pos in ("name", "unknown")
    return head_word(unit) in signs or ("person" if is_someone else noun_class(unit)) in signs
