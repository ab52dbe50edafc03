import gc
import subprocess
import sys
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


@pytest.mark.parametrize(
    ("text", "needed"),
    [
        ("I will kill you, tonight!", []),
        ("मैं तुझे मार दूँगा।", ["mstd.languages.hindi"]),
        ("నిన్ను చంపేస్తా", ["mstd.languages.telugu"]),
        ("سأقتلك غدا", ["mstd.languages.arabic"]),
        ("I will kill you 🔪", ["regex"]),
    ],
)
def test_a_first_message_imports_only_what_it_needs(text, needed):
    heavy = ["regex", "rapidfuzz", "langdetect", *(f"mstd.languages.{name}" for name in ("hindi", "telugu", "arabic"))]
    program = f"import sys, mstd; assert mstd.detect({text!a}).suspicious; print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert [name for name in heavy if name in imported] == needed
