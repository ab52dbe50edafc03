"""The library's errors. Each message names its cause and never quotes a user's message."""

import importlib
from pathlib import Path
from types import ModuleType


class MstdError(Exception):
    """The base of every error that the library raises."""


class InputTooLarge(MstdError, ValueError):
    """An input is over one of the stated limits."""


class MissingExtra(MstdError, ImportError):
    """An optional dependency is not installed."""


class DataFileError(MstdError, ValueError):
    """A rule or dictionary file has a mistake."""

    @classmethod
    def at(cls, path: Path, line: int, cause: str) -> "DataFileError":
        return cls(f"{path}, line {line}: {cause}")


def require(module: str, extra: str) -> ModuleType:
    """Imports an optional dependency, or says how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MissingExtra(
            f'{module.partition(".")[0]} is not installed. In a checkout of mstd, run: pip install ".[{extra}]"'
        ) from error
