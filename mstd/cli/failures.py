"""How a command ends: one line for an error, and silence for Ctrl-C or a closed pipe."""

import os
import signal
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

import click
from click.exceptions import Exit, NoArgsIsHelpError

from mstd.cli.terminal import note
from mstd.errors import MstdError

FLAGGED = 1
BAD_INPUT = 2
# Python's own status for a crash is 1, which a script would take for a flagged message.
CRASHED = 70
# What a shell reports for a program that the signal ended.
INTERRUPTED = 130
PIPE_CLOSED = 141
TERMINATED = 143


@contextmanager
def tidy_exit() -> Iterator[None]:
    try:
        with _unwinding_on_termination():
            try:
                yield
            finally:
                sys.stdout.flush()
    except (Exit, NoArgsIsHelpError):
        raise
    except (KeyboardInterrupt, click.Abort):
        raise Exit(INTERRUPTED) from None
    except BrokenPipeError:
        _discard_output()
        raise Exit(PIPE_CLOSED) from None
    except click.UsageError as error:
        _fail(error.format_message() + (f" (see '{error.ctx.command_path} --help')" if error.ctx else ""))
    except click.ClickException as error:
        _fail(error.format_message())
    except MstdError as error:
        _fail(str(error))
    except OSError as error:
        _fail(f"{error.filename}: {error.strerror}" if error.filename else error.strerror or str(error))
    except Exception:
        traceback.print_exc()
        raise Exit(CRASHED) from None


def _fail(cause: str) -> NoReturn:
    note(f"mstd: {cause}")
    try:
        sys.stdout.flush()
    except OSError:
        _discard_output()
    raise Exit(BAD_INPUT)


def _discard_output() -> None:
    """Otherwise Python would try to flush it again on the way out, and complain."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@contextmanager
def _unwinding_on_termination() -> Iterator[None]:
    """Lets `kill` remove half-written files and stop the workers, as Ctrl-C does."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, lambda *_: sys.exit(TERMINATED))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
