"""English words: which are real, their lemmas, and their inflections."""
