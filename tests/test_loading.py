import gc
import weakref

import pytest

from mstd.loading import collector_paused


def test_the_collector_runs_again_after_a_failed_load():
    with pytest.raises(OSError, match="unreadable"), collector_paused():
        assert not gc.isenabled()
        raise OSError("unreadable")
    assert gc.isenabled()


def test_a_programs_frozen_objects_stay_frozen():
    gc.freeze()
    try:
        with collector_paused():
            pass
        assert gc.get_freeze_count() > 1_000
    finally:
        gc.unfreeze()


def test_garbage_from_before_a_load_is_still_collected():
    class Loop:
        def __init__(self):
            self.again = self

    with collector_paused():
        gone = weakref.ref(Loop())
    gc.collect()
    assert gone() is None


def test_a_program_that_turned_the_collector_off_keeps_it_off():
    gc.disable()
    try:
        with collector_paused():
            pass
        assert not gc.isenabled()
    finally:
        gc.enable()
