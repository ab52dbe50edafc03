"""Saved models: JSON that names its kind and its format number, written whole or not at all."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from mstd.errors import MstdError
from mstd.formats.decoding import decode
from mstd.formats.output import written_whole
from mstd.formats.reader import Paths, StrPath
from mstd.formats.safe import json_text

Model = TypeVar("Model")

MAX_MODEL_BYTES = 500_000_000


class UnreadableModel(MstdError, ValueError):
    """A file is not a saved model that this release can use. The message names the file and the cause."""


class TrainingError(MstdError, ValueError):
    """A model cannot be trained on what it was given, or was used before it was trained."""


def save_model(path: StrPath, kind: str, number: int, fields: Mapping[str, Any], inputs: Paths = ()) -> None:
    """Each item of a field's list or table gets a line, so that two models can be compared with diff."""
    lines = [
        f"{json_text(key)}: {_laid_out(value)}" for key, value in {"model": kind, "format": number, **fields}.items()
    ]
    with written_whole(path, inputs) as stream:
        stream.write(("{\n" + ",\n".join(lines) + "\n}\n").encode())


def load_model(path: StrPath, kind: str, readers: Mapping[int, Callable[[dict[str, Any]], Model]]) -> Model:
    """Builds the model with the reader for the file's format number. Every number ever released keeps its reader.

    A reader may assume that the fields are right: the errors that wrong ones raise are reported as damage.
    """
    fields = _read_json(path)
    if not isinstance(fields, dict) or not isinstance(fields.get("model"), str):
        raise UnreadableModel(f"{path}: not a model saved by mstd")
    if fields["model"] != kind:
        raise UnreadableModel(f"{path}: holds a model of the kind {fields['model'][:40]!r}, not {kind!r}")
    number = fields.get("format")
    if type(number) is int and number > max(readers):
        raise UnreadableModel(
            f"{path}: has format {number}, and this release reads up to format {max(readers)}; upgrade mstd"
        )
    if type(number) is not int or number not in readers:
        raise UnreadableModel(f"{path}: the model is damaged: it has no valid format number")
    try:
        return readers[number](fields)
    except KeyError as error:
        raise UnreadableModel(f"{path}: the model is damaged: it lacks {error}") from error
    except (ArithmeticError, AttributeError, IndexError, TypeError, ValueError) as error:
        raise UnreadableModel(f"{path}: the model is damaged: {error}") from error


def _laid_out(value: object) -> str:
    if isinstance(value, Mapping) and value:
        return "{\n" + ",\n".join(f" {json_text(str(key))}: {json_text(item)}" for key, item in value.items()) + "\n}"
    if isinstance(value, list | tuple) and value:
        return "[\n" + ",\n".join(f" {json_text(item)}" for item in value) + "\n]"
    return json_text(value)


def _read_json(path: StrPath) -> object:
    try:
        if Path(path).stat().st_size > MAX_MODEL_BYTES:
            raise UnreadableModel(f"{path}: larger than the limit of {MAX_MODEL_BYTES:,} bytes for a model")
        data = Path(path).read_bytes()
    except OSError as error:
        raise UnreadableModel(f"{path}: {error.strerror}") from error
    try:
        return json.loads(decode(data), parse_constant=_refuse)
    except (RecursionError, ValueError) as error:
        raise UnreadableModel(f"{path}: not a model saved by mstd, or cut short: it is not valid JSON") from error


def _refuse(constant: str) -> None:
    raise ValueError(f"{constant} is not a number")
