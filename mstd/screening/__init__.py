"""A quick test of whether a message could hold strong evidence. Most cannot, and are spared every later stage."""
