"""Normalising, tokenising and sentence splitting, with offsets into the caller's string."""
