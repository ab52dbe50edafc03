"""The dendritic cell: turns the weights of a message's terms into a risk value and a level."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from mstd.risk.options import Matrix, Options, Scale

Level = Literal["high", "medium", "low"]
Signal = Literal["PAMP", "danger", "safe"]

# Where high and medium begin.
SCALES: dict[Scale, tuple[float, float]] = {"S1": (0.70, 0.40), "S2": (0.80, 0.50)}
# What PAMP, danger and safe add to costimulation, to the semi-mature output and to the mature one.
MATRICES: dict[Matrix, tuple[tuple[float, float, float], ...]] = {
    "WM1": ((1, 0.5, 1.5), (0, 0, 1), (1, 0.5, -1.5)),
    "WM2": ((2, 1, 2), (0, 0, 3), (2, 1, -3)),
}
_SIGNALS: dict[Level, Signal] = {"high": "PAMP", "medium": "danger", "low": "safe"}


class Outputs(NamedTuple):
    costimulation: float
    semi_mature: float
    mature: float


class Rating(NamedTuple):
    level: Level
    value: float
    outputs: Outputs | None = None  # dDCA has none


def level_of(value: float, scale: Scale) -> Level:
    high, medium = SCALES[scale]
    return "high" if value >= high else "medium" if value >= medium else "low"


def signal_of(weight: float, scale: Scale) -> Signal:
    return _SIGNALS[level_of(weight, scale)]


def rate(weights: Sequence[float], options: Options, anomaly_threshold: float) -> Rating:
    """`weights` are those of the terms that the model knows. One cell samples the whole message."""
    if not weights:
        return Rating("low", 0.0)
    high, medium = SCALES[options.scale]
    pamps = [weight for weight in weights if weight >= high]
    dangers = [weight for weight in weights if medium <= weight < high]
    pamp, danger, safe = sum(pamps), sum(dangers), sum(weight for weight in weights if weight < medium)
    if options.algorithm == "dDCA":
        value, outputs = (pamp + danger - 2 * safe) / len(weights), None
    else:
        outputs = Outputs(*(round(p * pamp + d * danger + s * safe, 4) for p, d, s in MATRICES[options.matrix]))
        mature = len(pamps) + (len(dangers) if options.mature == "high_and_medium" else 0)
        # A cell that stays semi-mature presents all its antigens as safe.
        value = mature / len(weights) if outputs.mature > outputs.semi_mature else 0.0
    value = round(value, 4)
    return Rating(level_of(value, options.scale) if value > anomaly_threshold else "low", value, outputs)
