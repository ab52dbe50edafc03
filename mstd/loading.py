"""Quicker loading of the rules and the dictionaries."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Loading makes a million objects and no garbage, which the collector would search again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            _age_everything()
            gc.enable()


def _age_everything() -> None:
    """Thawed objects join the oldest generation unsearched. A program's own frozen objects have to stay frozen."""
    if not gc.get_freeze_count():
        gc.freeze()
        gc.unfreeze()
