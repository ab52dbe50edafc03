"""From analysed words to English that still points at its source."""
