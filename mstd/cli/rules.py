"""`mstd rules`: checks rule files, and compiles their WordNet senses."""

from pathlib import Path

import click

from mstd.cli.terminal import show
from mstd.resources import data_folder
from mstd.rules.compile import compile_folder
from mstd.rules.files import read_folder
from mstd.rules.load import load_rules

_folder = click.argument("folder", metavar="[DIR]", required=False, type=click.Path(path_type=Path))


@click.group("rules")
def command() -> None:
    """Check or compile rule files."""


@command.command()
@_folder
def check(folder: Path | None) -> None:
    """Check the rule files in DIR, laid over the built-in ones. A mistake is named with its file and line."""
    folders = [data_folder("domain_rules"), *([folder] if folder else [])]
    rules = load_rules([read_folder(each) for each in folders])
    show(f"No mistakes in {len(rules.rules)} rules for {len(rules.titles)} domains: {', '.join(rules.titles)}.")


@command.command("compile")
@_folder
def compile_senses(folder: Path | None) -> None:
    """Expand the WordNet senses that the rule files in DIR name, into DIR/wordnet. Needs the [wordnet] extra."""
    for path in compile_folder(folder or data_folder("domain_rules")):
        show(f"Wrote {path}")
