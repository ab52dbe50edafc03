"""Accounts with hashed passwords, in a database of their own."""

import hashlib
import hmac
import re
import secrets
import sqlite3
from contextlib import closing
from pathlib import Path

ADMIN = "admin"
SHORTEST_PASSWORD = 8
_NAME = re.compile(r"[a-z0-9_]{2,20}")


class Refused(Exception):
    """Its message is meant for the user."""


class Accounts:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._run("CREATE TABLE IF NOT EXISTS accounts (name TEXT PRIMARY KEY, salt BLOB NOT NULL, hash BLOB NOT NULL)")

    def sign_up(self, name: str, password: str) -> None:
        if not _NAME.fullmatch(name):
            raise Refused("A name is 2 to 20 letters, digits or underscores.")
        try:
            self._run("INSERT INTO accounts VALUES (?, ?, ?)", name, *_salted(password))
        except sqlite3.IntegrityError:
            raise Refused("That name is taken.") from None

    def set_admin_password(self, password: str) -> None:
        self._run("REPLACE INTO accounts VALUES (?, ?, ?)", ADMIN, *_salted(password))

    def log_in(self, name: str, password: str) -> None:
        # An unknown name takes as long as a wrong password.
        [(salt, expected)] = self._run("SELECT salt, hash FROM accounts WHERE name = ?", name) or [(b"", b"")]
        if not hmac.compare_digest(_hash(password, salt), expected):
            raise Refused("The name or the password is wrong.")

    def exists(self, name: str) -> bool:
        return bool(_NAME.fullmatch(name) and self._run("SELECT salt, hash FROM accounts WHERE name = ?", name))

    def _run(self, statement: str, *values: str | bytes) -> list[tuple[bytes, bytes]]:
        with closing(sqlite3.connect(self._path)) as connection, connection:
            return connection.execute(statement, values).fetchall()


def _salted(password: str) -> tuple[bytes, bytes]:
    if len(password) < SHORTEST_PASSWORD:
        raise Refused(f"A password has at least {SHORTEST_PASSWORD} characters.")
    salt = secrets.token_bytes(16)
    return salt, _hash(password, salt)


def _hash(password: str, salt: bytes) -> bytes:
    return hashlib.scrypt(password.encode(), salt=salt, n=2**14, r=8, p=5)
