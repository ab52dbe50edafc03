"""Pins what callers rely on: names, signatures, JSON keys and command-line flags.

A released line of public_api.txt is never changed in a way that could break a caller. To add to it, describe the
addition in docs/api.md and run `python tests/test_public_api.py`.
"""

import dataclasses
import importlib
import inspect
import re
from pathlib import Path

import click
import pytest

import mstd
from mstd.cli import main
from mstd.evaluation.gtd import GtdCounts
from mstd.evaluation.labelled import Mistake
from mstd.evaluation.metrics import RocPoint

PINNED = Path(__file__).with_name("public_api.txt")
REFERENCE = Path(__file__).parents[1] / "docs" / "api.md"
PARTS = ("formats", "scanning", "evaluation", "alerts", "risk", "levels", "moderation", "spark")
MODULES = ["mstd", *(f"mstd.{part}" for part in PARTS)]
# Callers build these. Every other class is a result or an error, whose constructor is private.
BUILT_BY_CALLERS = {"AlertFilter", "Detector", "LevelClassifier", "Moderator", "Policy", "ReadOptions", "RiskAssessor"}
# Callers meet these only inside other results.
NAMELESS = {"mstd.evaluation": [GtdCounts, Mistake, RocPoint]}
PRIVATE = {"Counts.of", "GtdCounts.to_dict", "Message.problem", "RocPoint.to_dict", "Scanned.verdict", "Summary.gaps"}


def signature_of(function):
    """Without annotations, which each Python prints in its own way."""
    parameters = inspect.signature(function).parameters.values()
    return str(inspect.Signature([each.replace(annotation=each.empty) for each in parameters if each.name != "self"]))


def members_of(cls):
    fields = [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    for name in sorted({*fields, *dir(cls)}):
        if (name == "__enter__" or not name.startswith("_")) and f"{cls.__name__}.{name}" not in PRIVATE:
            member = getattr(cls, name, None)
            yield name + (signature_of(member) if callable(member) else "")


def python_surface(module_name):
    module = importlib.import_module(module_name)
    for name in sorted(module.__all__):
        value, path = getattr(module, name), f"{module_name}.{name}"
        if not inspect.isclass(value):
            yield path + signature_of(value)
        elif issubclass(value, Exception):
            bases = [base.__name__ for base in (mstd.MstdError, ValueError, LookupError) if issubclass(value, base)]
            yield f"{path}: {', '.join(bases)}"
        else:
            yield path + (signature_of(value) if name in BUILT_BY_CALLERS else "")
            yield from (f"{path}.{member}" for member in members_of(value))
    for cls in NAMELESS.get(module_name, ()):
        yield from (f"{module_name}.<{cls.__name__}>.{member}" for member in members_of(cls))


def commands(command=main, path="mstd"):
    yield path, command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in sorted(command.list_commands(context)):
            yield from commands(command.get_command(context, name), f"{path} {name}")


def usage_of(parameter):
    choices = "|".join(map(str, getattr(parameter.type, "choices", ())))
    if isinstance(parameter, click.Argument):
        usage = parameter.name.upper() + "..." * (parameter.nargs == -1)
        return usage if parameter.required else f"[{usage}]"
    value = "" if parameter.is_flag else f" {choices or 'VALUE'}"
    default = (
        f" = {parameter.default}" if type(parameter.default) in (str, int, float) and parameter.default != "" else ""
    )
    notes = " (repeatable)" * parameter.multiple + " (required)" * parameter.required
    return ", ".join([*parameter.opts, *parameter.secondary_opts]) + value + default + notes


def command_surface():
    for path, command in commands():
        yield " ".join([path, *(usage_of(each) for each in command.params if isinstance(each, click.Argument))])
        yield from sorted(f"{path} {usage_of(each)}" for each in command.params if isinstance(each, click.Option))


def surface():
    keys = ", ".join(sorted(mstd.detect("").to_dict()))
    return [
        *(line for name in MODULES for line in python_surface(name)),
        f"keys of a detection: {keys}",
        *command_surface(),
    ]


def code_in(heading):
    """The pieces of code in one section of the reference, spelt as Python prints them."""
    section = re.search(rf"^## {re.escape(heading)}\n(.*?)(?=^## |\Z)", REFERENCE.read_text("utf-8"), re.M | re.S)[1]
    prose = re.sub(r"```.*?```", "", section, flags=re.S).replace('"', "'")
    return set(re.findall(r"`([^`]+)`", re.sub(r"(?<=\d)_(?=\d)", "", prose)))


def test_nothing_that_was_promised_has_changed():
    assert sorted(set(PINNED.read_text("utf-8").splitlines()) - set(surface())) == []


def test_nothing_became_public_unnoticed():
    assert sorted(set(surface()) - set(PINNED.read_text("utf-8").splitlines())) == []


@pytest.mark.parametrize("module", MODULES)
def test_the_reference_has_every_name_with_its_signature(module):
    code = code_in(module)
    names = {re.match(r"\w*", piece)[0] for piece in code}
    # Policy's defaults stand in moderation.md.
    own = {re.sub(r"^[\w.<>]*\.|: .*|(?<=Policy)\(.*", "", line) for line in python_surface(module)}
    assert sorted(own - code - names - {"__enter__()"}) == []


def test_the_reference_has_every_command_with_its_flags():
    rows = re.findall(r"^\| `(mstd .*?)` \|(.*)", REFERENCE.read_text("utf-8"), re.M)
    listed = {" ".join(re.findall("[a-z]+", usage)): set(re.findall("`(-.+?)`", flags)) for usage, flags in rows}
    assert listed == {
        path: {flag for each in command.params for flag in each.opts + each.secondary_opts if flag.startswith("-")}
        for path, command in commands()
        if not isinstance(command, click.Group)
    }


if __name__ == "__main__":
    PINNED.write_text("\n".join(surface()) + "\n", encoding="utf-8")
