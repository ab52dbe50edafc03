import gc

import pytest

from mstd.loading import collector_paused


def test_the_collector_runs_again_after_a_failed_load():
    with pytest.raises(OSError, match="unreadable"), collector_paused():
        assert not gc.isenabled()
        raise OSError("unreadable")
    assert gc.isenabled()


def test_a_program_that_turned_the_collector_off_keeps_it_off():
    gc.disable()
    try:
        with collector_paused():
            pass
        assert not gc.isenabled()
    finally:
        gc.enable()
