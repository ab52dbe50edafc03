"""The same detector on a Spark DataFrame. Needs the [spark] extra."""

import pickle
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any

from mstd.detector import Detector
from mstd.errors import require

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame

__all__ = ["with_detections"]

# The attributes of a Detection, with their types in Spark SQL.
_TYPES = {
    "suspicious": "boolean",
    "domain": "string",
    "domains": "map<string, double>",
    "score": "double",
    "stance": "string",
    "language": "string",
    "translation": "string",
    "coverage": "double",
    "readable": "boolean",
    "matches": "array<struct<text: string, start: int, end: int, english: string, root: string, domain: string, "
    "strength: string, via: string>>",
    "events": "array<struct<actor: string, action: string, target: string, stance: string, start: int, end: int>>",
}
_SKIPPED = "skipped"
_RESULT = "_mstd_result"


def with_detections(
    df: "DataFrame",
    column: str = "text",
    *,
    detector: Detector | None = None,
    fields: Iterable[str] | None = None,
    prefix: str = "",
) -> "DataFrame":
    """Adds a typed column for each attribute of a `Detection`, or for those in `fields`, and one called `skipped`.

    A null or over-long text gets nulls, with the reason in `skipped`. The detector travels to the workers with the
    content of its rules and dictionaries. `prefix` goes before each new column's name.
    """
    functions = require("pyspark.sql.functions", "spark")
    if detector is None:
        detector = Detector()
    elif not isinstance(detector, Detector):
        raise TypeError(f"detector must be an mstd.Detector, not {type(detector).__name__}")
    chosen = _chosen(fields)
    # One character over the limit is enough to refuse a text, so no more of it leaves the JVM.
    text = _text_column(df, column).substr(1, min(detector.max_chars + 1, 2**31 - 1))
    _refuse_to_overwrite(df, [prefix + name for name in (*chosen, _SKIPPED)])

    # Spark's pickler also carries a translator whose class was written in a notebook.
    check = _RowCheck(require("pyspark.cloudpickle", "spark").dumps(detector), chosen)
    schema = ", ".join([*(f"{name} {_TYPES[name]}" for name in chosen), f"{_SKIPPED} string"])
    # Spark copies a deterministic function into each later filter, which would check flagged messages twice.
    result = functions.udf(check, schema, useArrow=False).asNondeterministic()(text)
    added = (functions.col(_RESULT)[name].alias(prefix + name) for name in (*chosen, _SKIPPED))
    return df.withColumn(_RESULT, result).select("*", *added).drop(_RESULT)


@dataclass
class _RowCheck:
    """Spark unpickles this for every task, so it holds the detector as bytes that each worker loads once."""

    pickled: bytes
    fields: tuple[str, ...]

    @cached_property
    def detector(self) -> Detector:
        return _load(self.pickled)

    def __call__(self, text: str | None) -> tuple[Any, ...]:
        if text is None:
            return self._skip("the text is null")
        if len(text) > self.detector.max_chars:
            return self._skip(f"the text is longer than the limit of {self.detector.max_chars:,} characters")
        detection = self.detector.detect(text)
        return *(_plain(getattr(detection, name)) for name in self.fields), None

    def _skip(self, reason: str) -> tuple[Any, ...]:
        return *(None for _ in self.fields), reason


@lru_cache(maxsize=4)
def _load(pickled: bytes) -> Detector:
    detector: Detector = pickle.loads(pickled)
    return detector


def _plain(value: Any) -> Any:
    """Matches and events become dicts, which Spark reads as structs."""
    return [asdict(item) for item in value] if isinstance(value, tuple) else value


def _chosen(fields: Iterable[str] | None) -> tuple[str, ...]:
    if isinstance(fields, str):
        raise TypeError(f"fields must be a list of names, such as [{fields!r}], not one str")
    chosen = tuple(dict.fromkeys(_TYPES if fields is None else fields))
    if not chosen or not _TYPES.keys() >= set(chosen):
        raise ValueError(f"fields must be one or more of {', '.join(_TYPES)}, not {list(chosen)}")
    return chosen


def _text_column(df: "DataFrame", column: str) -> "Column":
    """A name with a dot is the column of that name if there is one, and otherwise a field of a struct."""
    if not hasattr(df, "sparkSession"):
        raise TypeError(f"df must be a Spark DataFrame, not {type(df).__module__}.{type(df).__name__}")
    if not isinstance(column, str):
        raise TypeError(f"column must be a column's name, not {type(column).__name__}")
    text = df["`{}`".format(column.replace("`", "``"))] if column in df.columns else df[column]
    kind = df.select(text).dtypes[0][1]
    if kind != "void" and not kind.startswith(("string", "varchar", "char")):
        raise TypeError(f"column {column!r} must hold strings, not {kind}; cast it first")
    return text


def _refuse_to_overwrite(df: "DataFrame", names: list[str]) -> None:
    present = {name.lower() for name in df.columns}
    if taken := [name for name in names if name.lower() in present]:
        raise ValueError(f'the DataFrame already has {", ".join(taken)}; pass another prefix, such as prefix="mstd_"')
