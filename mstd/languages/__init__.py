"""Which language a word is in, and each language's letters, morphology and syntax."""
