"""The `mstd` command.

The command `mstd NAME` is the click command or group called `command` in `mstd/cli/NAME.py`, imported only when it
is run. A command raises `MstdError` or `OSError` and leaves the message and the exit status to `failures`. It takes
shared flags from `options`, and prints through `terminal`, which keeps control codes off the screen.
"""

import importlib
from pathlib import Path
from typing import Any

import click

from mstd.cli.failures import tidy_exit
from mstd.cli.terminal import prepare_streams

__all__ = ["main"]

_COMMANDS = {
    "detect": "Check one message, and show why it is or is not flagged.",
    "translate": "Translate one message to English.",
    "scan": "Check every message in files, and write a report.",
    "evaluate": "Measure accuracy on a labelled file.",
    "gtd": "Measure recall on the Global Terrorism Database.",
    "alerts": "Tell Arabic alert e-mails from informative ones.",
    "risk": "Rate how dangerous an SMS spam message is.",
    "rules": "Check or compile rule files.",
    "review": "Work through a moderation database.",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"{__name__}.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))

    def make_context(self, *args: Any, **kwargs: Any) -> click.Context:
        prepare_streams()
        with tidy_exit():
            return super().make_context(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        with tidy_exit():
            return super().invoke(ctx)


def _show_version(context: click.Context, parameter: click.Parameter, asked: bool) -> None:
    if not asked:
        return
    from configparser import ConfigParser
    from importlib.metadata import PackageNotFoundError, version

    try:
        number = version("mstd")
    except PackageNotFoundError:  # Run from a checkout that was never installed.
        settings = ConfigParser()
        settings.read(Path(__file__).parents[2] / "setup.cfg", encoding="utf-8")
        number = settings.get("metadata", "version", fallback="unknown")
    print(f"mstd {number}")
    context.exit()


@click.group("mstd", cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.option(
    "--version", is_flag=True, is_eager=True, expose_value=False, callback=_show_version, help="Show the version."
)
def main() -> None:
    """Finds talk of crime in Hindi, Telugu, Arabic and English. Every verdict is a lead for a human reviewer."""
