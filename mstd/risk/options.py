"""The choices that the method leaves open."""

from dataclasses import dataclass
from typing import Literal, get_args

Weighting = Literal["tf", "gain_ratio", "chi2"]
Scale = Literal["S1", "S2"]
Matrix = Literal["WM1", "WM2"]
Algorithm = Literal["DCA", "dDCA"]
Mature = Literal["high_and_medium", "high"]

CHOICES: dict[str, tuple[str, ...]] = {
    "weighting": get_args(Weighting),
    "scale": get_args(Scale),
    "matrix": get_args(Matrix),
    "algorithm": get_args(Algorithm),
    "mature": get_args(Mature),
}
RANGES = {"multiplication": (1, 1000), "clusters": (1, 1000), "min_count": (1, 1_000_000), "seed": (0, 2**32 - 1)}


@dataclass(frozen=True, kw_only=True)
class Options:
    weighting: Weighting = "tf"
    scale: Scale = "S1"
    matrix: Matrix = "WM1"
    algorithm: Algorithm = "DCA"
    mature: Mature = "high_and_medium"
    preprocess: bool = True
    multiplication: int = 1
    clusters: int = 10
    min_count: int = 1
    seed: int = 0

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if (value := getattr(self, name)) not in choices:
                raise ValueError(f"{name} must be one of {', '.join(choices)}, not {value!r}")
        for name, (least, most) in RANGES.items():
            if type(value := getattr(self, name)) is not int or not least <= value <= most:
                raise ValueError(f"{name} must be a whole number from {least} to {most:,}, not {value!r}")
        if not isinstance(self.preprocess, bool):
            raise ValueError(f"preprocess must be True or False, not {self.preprocess!r}")
