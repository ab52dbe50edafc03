"""From English words to a verdict: evidence, events, stance and scores."""
