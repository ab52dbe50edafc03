"""WordNet roots and classes, and the spellings that disguise a word."""
