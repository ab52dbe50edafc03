"""One SQLite file, shared safely by threads and processes."""

import os
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from weakref import WeakSet

from mstd.moderation import schema
from mstd.moderation.errors import StoreError

WAIT_SECONDS = 60.0
_SMALLEST_DATABASE = 512


class Database:
    """Threads take turns on one connection, and processes on SQLite's locks."""

    def __init__(self, path: str | os.PathLike[str], create: bool = True) -> None:
        self._name = os.fspath(path)
        if not self._name:
            raise ValueError('the database needs a file name, or ":memory:"')
        self.file = None if self._name == ":memory:" else Path(path).expanduser().resolve()
        self._lock = threading.Lock()
        self._closed = False
        self._connection: sqlite3.Connection | None = None
        with _forking:
            _open.add(self)
        with self._lock, self._naming_the_file():
            self._connection = self._connect(create)

    def close(self) -> None:
        with self._lock:
            self._closed = True
            self._disconnect()

    @contextmanager
    def transaction(self, write: bool = False) -> Iterator[sqlite3.Connection]:
        """When a block that writes ends well, all of it is on disk."""
        with self._connected() as connection, connection:
            connection.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            if connection.execute("PRAGMA user_version").fetchone()[0] != len(schema.STEPS):
                schema.format_of(connection)  # A newer release has migrated the file under us.
            yield connection

    def scrub(self) -> None:
        """Leaves no deleted bytes behind. `secure_delete` misses the log, and rows that once moved between pages."""
        with self._connected() as connection:
            connection.execute("VACUUM")
            if not _patiently(lambda: not connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]):
                raise sqlite3.OperationalError(
                    "the rows are deleted, but a program that is reading the file keeps old copies alive; try again"
                )

    @contextmanager
    def _connected(self) -> Iterator[sqlite3.Connection]:
        with self._lock, self._naming_the_file():
            if self._closed:
                raise sqlite3.ProgrammingError("the moderator is closed")
            if self._connection is None:
                self._connection = self._connect(create=False)
            yield self._connection

    def _disconnect(self) -> None:
        if self._connection is not None:
            self._connection.close()
            self._connection = None

    def _connect(self, create: bool) -> sqlite3.Connection:
        is_new = self.file is not None and not self.file.exists()
        if self.file is not None:
            _check(self.file, create)
        connection = sqlite3.connect(
            self.file or ":memory:", timeout=WAIT_SECONDS, isolation_level=None, check_same_thread=False
        )
        try:
            version = schema.format_of(connection)
            if not (version or create):
                raise sqlite3.DatabaseError(schema.FOREIGN)
            if self.file and is_new:
                with suppress(OSError):  # Not every file system has modes.
                    self.file.chmod(0o600)
            connection.execute("PRAGMA synchronous = FULL")
            connection.execute("PRAGMA secure_delete = ON")
            if version < len(schema.STEPS):
                schema.migrate(connection)
            if not _patiently(lambda: _start_log(connection)):
                raise sqlite3.OperationalError("database is locked")
            connection.execute("PRAGMA foreign_keys = ON")  # Only now, so that a migration may rebuild a table.
        except BaseException:
            connection.close()
            raise
        connection.row_factory = sqlite3.Row
        return connection

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            cause = schema.FOREIGN if str(error) == "file is not a database" else error
            raise StoreError(f"{self._name}: {cause}") from error


def _check(file: Path, create: bool) -> None:
    if not file.exists():
        if not (create and file.parent.is_dir()):
            raise sqlite3.OperationalError("its folder does not exist" if create else "no such file")
    elif not file.is_file():
        raise sqlite3.OperationalError("is a folder or a device, not a file")
    elif 0 < file.stat().st_size < _SMALLEST_DATABASE:  # SQLite would take a file of one byte for an empty one.
        raise sqlite3.DatabaseError(schema.FOREIGN)
    elif Path(f"{file}-wal").exists():
        # A connection that may write would fold a stranger's log into their file as it closes.
        with closing(sqlite3.connect(f"{file.as_uri()}?mode=ro", uri=True, timeout=WAIT_SECONDS)) as reader:
            schema.format_of(reader)


def _start_log(connection: sqlite3.Connection) -> bool:
    try:
        connection.execute("PRAGMA journal_mode = WAL")
    except sqlite3.OperationalError as error:
        if "locked" in str(error):
            return False
        raise
    return True


def _patiently(attempt: Callable[[], bool]) -> bool:
    """For the few statements that give up at a lock without waiting."""
    deadline = time.monotonic() + WAIT_SECONDS
    while not attempt():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.01)
    return True


# A connection that crosses a fork corrupts the file, and servers fork their workers after start-up. So every
# connection is closed before a fork, and each side opens its own when it next needs one.
_open: WeakSet[Database] = WeakSet()
_forking = threading.Lock()
_held: list[Database] = []


def _before_fork() -> None:
    _forking.acquire()
    _held.extend(_open)
    for database in _held:
        database._lock.acquire()
        if database.file is not None:
            database._disconnect()


def _after_fork() -> None:
    while _held:
        _held.pop()._lock.release()
    _forking.release()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_before_fork, after_in_parent=_after_fork, after_in_child=_after_fork)
