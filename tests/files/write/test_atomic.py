"""A file is replaced completely or not at all."""

import errno
import os

import pytest

from solvgraph.errors import SolvgraphError
from solvgraph.files.write.atomic import replacing


def write(path, failure=None):
    with replacing(path) as temporary:
        assert temporary.suffix == path.suffix
        temporary.write_text("new")
        if failure:
            raise failure


@pytest.mark.parametrize(
    ("failure", "raised", "message"),
    [
        (KeyboardInterrupt("stop"), KeyboardInterrupt, "stop"),
        (OSError(errno.ENOSPC, "No space left"), SolvgraphError, "No space left.*Free some space"),
    ],
)
def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path, failure, raised, message):
    (path := tmp_path / "out.csv").write_text("old")
    with pytest.raises(raised, match=message):
        write(path, failure)
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")


@pytest.mark.skipif(os.name != "posix", reason="permission bits and links are POSIX")
def test_permissions_and_links_are_kept(tmp_path):
    (ordinary := tmp_path / "ordinary").touch()
    write(path := tmp_path / "out.csv")
    assert path.stat().st_mode == ordinary.stat().st_mode
    path.write_text("old")
    path.chmod(0o640)
    (link := tmp_path / "link.csv").symlink_to(path)
    write(link)
    assert (link.is_symlink(), path.read_text(), path.stat().st_mode & 0o777) == (
        True,
        "new",
        0o640,
    )


@pytest.mark.parametrize(("name", "message"), [("no/out.csv", "does not exist"), ("", "a folder")])
def test_an_impossible_target_is_refused_before_the_work(tmp_path, name, message):
    with pytest.raises(SolvgraphError, match=message):
        replacing(tmp_path / name).__enter__()
