"""Measures accuracy: on a labelled file, and on the Global Terrorism Database."""

from mstd.evaluation.gtd import GtdResult, evaluate_gtd
from mstd.evaluation.labelled import Evaluation, evaluate
from mstd.evaluation.metrics import Counts
from mstd.evaluation.plots import save_plots

__all__ = ["Counts", "Evaluation", "GtdResult", "evaluate", "evaluate_gtd", "save_plots"]
