"""Finds talk of crime in Hindi, Telugu, Arabic and English."""

from mstd.errors import InputTooLarge, MstdError

__all__ = ["InputTooLarge", "MstdError"]
