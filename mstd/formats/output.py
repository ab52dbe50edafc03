"""Writes a file whole or not at all, and never over an input."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from mstd.errors import MstdError
from mstd.formats.reader import Paths, StrPath, all_files


class UnwritableFile(MstdError):
    """An output cannot be written. The message names the file and the cause."""


@contextmanager
def written_whole(path: StrPath, inputs: Paths = ()) -> Iterator[IO[bytes]]:
    """A stream whose bytes take the place of `path` only if the block ends well."""
    target = Path(os.path.realpath(path))
    if target.exists():
        if not target.is_file():
            raise UnwritableFile(f"{path}: is a folder or a device, not a file")
        if is_an_input(target.stat(), inputs):
            raise UnwritableFile(f"{path}: is also an input, and will not be overwritten")
        if not os.access(target, os.W_OK):
            raise UnwritableFile(f"{path}: is read-only")
    # Hidden, so that a scan of the same folder passes over it.
    draft = target.with_name(f".mstd-{secrets.token_hex(6)}.part")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    except OSError as error:
        if isinstance(error, BrokenPipeError) or error.filename not in (None, str(draft)):
            raise
        cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror or error
        raise UnwritableFile(f"{path}: {cause}") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def is_an_input(output: os.stat_result, inputs: Paths) -> bool:
    """Also under another name, in a folder of inputs, or as standard input."""
    for file in all_files(inputs):
        with suppress(OSError):
            if os.path.samestat(output, os.fstat(sys.stdin.fileno()) if file == "-" else Path(file).stat()):
                return True
    return False
