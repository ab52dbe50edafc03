"""Telugu, in its own script and romanised. The grammar's tables are in dictionaries/te/grammar."""

from mstd.languages.telugu.language import Telugu

__all__ = ["Telugu"]
