"""Hindi, in Devanagari and in Latin letters."""

from mstd.languages.hindi.language import Hindi

__all__ = ["Hindi"]
