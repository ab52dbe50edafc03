"""Finds talk of crime in Hindi, Telugu, Arabic and English."""

from mstd.detector import Detector, detect, translate
from mstd.errors import InputTooLarge, MstdError
from mstd.languages.identify import identify
from mstd.results import Detection, Event, Match

__all__ = ["Detection", "Detector", "Event", "InputTooLarge", "Match", "MstdError", "detect", "identify", "translate"]
