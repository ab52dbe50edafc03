"""Draws a confusion matrix and ROC curves as PNG files. Needs the extra `[train]`."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from mstd.errors import require
from mstd.evaluation.labelled import Evaluation
from mstd.evaluation.metrics import RocPoint, area_under, roc_curve, share
from mstd.formats.output import UnwritableFile, written_whole
from mstd.formats.reader import StrPath


def save_plots(evaluation: Evaluation, folder: StrPath) -> list[Path]:
    """Writes confusion.png and, where both classes occur, roc.png. Returns their paths."""
    folder = plot_folder(folder)
    plot_confusion(evaluation.confusion, folder / "confusion.png")
    if not evaluation.best:
        return [folder / "confusion.png"]
    plot_roc({"detector": evaluation.roc}, folder / "roc.png", evaluation.best)
    return [folder / "confusion.png", folder / "roc.png"]


def plot_folder(folder: StrPath) -> Path:
    """Makes the folder. Called before a long run, it tells at once what would stop the plots."""
    require("matplotlib.figure", "train")
    if Path(folder).is_file():
        raise UnwritableFile(f"{folder}: is a file, and the plots need a folder")
    Path(folder).mkdir(parents=True, exist_ok=True)
    return Path(folder)


def plot_confusion(matrix: Mapping[str, Mapping[str, int]], path: StrPath) -> None:
    """Shades each row by its own shares, or the clean messages would outshine the rest."""
    names = list(matrix)
    shares = [[share(matrix[row][column], sum(matrix[row].values())) for column in names] for row in names]
    axes = _axes(3.5 + 0.45 * len(names), title="Confusion matrix", xlabel="Found", ylabel="Label")
    axes.imshow(shares, cmap="Blues", vmin=0, vmax=1)
    axes.set_xticks(range(len(names)), names, rotation=40, ha="right", parse_math=False)
    axes.set_yticks(range(len(names)), names, parse_math=False)
    for y, row in enumerate(names):
        for x, column in enumerate(names):
            colour = "white" if shares[y][x] > 0.55 else "black" if matrix[row][column] else "silver"
            axes.text(x, y, f"{matrix[row][column]:,}", ha="center", va="center", color=colour)
    _save(axes, path)


def plot_roc(
    tables: Mapping[str, Sequence[RocPoint]], path: StrPath, best: RocPoint | None = None, dot: str = "best threshold"
) -> None:
    """One curve for each table, and a dot at `best`."""
    axes = _axes(5.5, title="ROC curve", xlabel="False-positive rate", ylabel="Recall", aspect="equal")
    axes.plot([0, 1], [0, 1], color="silver", linestyle="--")
    for name, table in tables.items():
        axes.plot(*zip(*roc_curve(table), strict=True), label=f"{name} (area {area_under(table):.3f})")
    if best:
        place = (best.counts.false_positive_rate, best.counts.recall)
        axes.plot(*place, "o", color="black", label=f"{dot} {best.threshold:g}")
    axes.grid(alpha=0.25)
    axes.legend(loc="lower right")
    _save(axes, path)


def _axes(inches: float, **settings: str) -> Any:
    # Not pyplot, which keeps global state and may look for a screen.
    figure = require("matplotlib.figure", "train").Figure(figsize=(inches, inches), layout="constrained")
    return figure.add_subplot(**settings)


def _save(axes: Any, path: StrPath) -> None:
    with written_whole(path) as stream:
        axes.figure.savefig(stream, format="png", dpi=130)
