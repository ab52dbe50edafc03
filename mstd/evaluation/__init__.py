"""Measures accuracy: on a labelled file, and on the Global Terrorism Database."""

from mstd.evaluation.metrics import Counts

__all__ = ["Counts"]
