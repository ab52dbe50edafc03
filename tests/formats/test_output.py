import pytest

from mstd.formats.output import UnwritableFile, written_whole


@pytest.mark.parametrize("failure", [KeyboardInterrupt, ValueError])
def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, failure):
    (tmp_path / "out").write_text("old")
    with pytest.raises(failure), written_whole(tmp_path / "out") as stream:
        stream.write(b"half")
        raise failure
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


def test_a_replaced_file_keeps_its_permissions_and_its_links(tmp_path):
    (tmp_path / "out").touch(0o600)
    (tmp_path / "link").symlink_to("out")
    with written_whole(tmp_path / "link") as stream:
        stream.write(b"new")
    assert ((tmp_path / "out").read_text(), (tmp_path / "out").stat().st_mode & 0o777) == ("new", 0o600)


@pytest.mark.parametrize("named", ["in.csv", "soft.csv", "hard.csv", "."])
def test_an_input_is_never_overwritten(tmp_path, named):
    (tmp_path / "in.csv").write_text("text")
    (tmp_path / "soft.csv").symlink_to("in.csv")
    (tmp_path / "hard.csv").hardlink_to(tmp_path / "in.csv")
    with pytest.raises(UnwritableFile, match="also an input"), written_whole(tmp_path / "in.csv", tmp_path / named):
        pass
    assert (tmp_path / "in.csv").read_text() == "text"


@pytest.mark.parametrize(("name", "cause"), [("no/out.csv", r"out\.csv: its folder does not exist"), (".", "a folder")])
def test_a_bad_place_is_named(tmp_path, name, cause):
    with pytest.raises(UnwritableFile, match=cause), written_whole(tmp_path / name):
        pass
