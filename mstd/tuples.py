"""Named tuples, where many are made."""

# `build(Token, (word, text, ...))` needs every field, and takes a third of the time of `Token(word, text, ...)`.
build = tuple.__new__
