"""Operators' accounts: `operators.json` in the data folder. It starts empty, so there is no default password."""

import hashlib
import hmac
import secrets
import unicodedata
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from coride.centre.audit import NO_OPERATORS
from coride.centre.store.folder import OPERATORS
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.model.validation import invalid_file
from coride.tables.text import read_text
from coride.web.access.roles import Role

LONGEST_NAME, SHORTEST_PASSWORD, LONGEST_PASSWORD = 60, 10, 200
_COST = 15
"""Of scrypt, as a power of two: 32 MB, and a few tenths of a second."""


class Account(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    role: Role
    cost: int = Field(ge=1, le=17)
    salt: str
    scrypt: str

    @classmethod
    def of(cls, role: Role, password: str, cost: int = _COST) -> "Account":
        if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
            raise InputError(f"a password has from {SHORTEST_PASSWORD} to {LONGEST_PASSWORD} characters")
        salt = secrets.token_hex(16)
        return cls(role=role, cost=cost, salt=salt, scrypt=_hashed(password, salt, cost))

    def admits(self, password: str) -> bool:
        return hmac.compare_digest(_hashed(password, self.salt, self.cost).encode(), self.scrypt.encode())


NOBODY = Account(role=Role.VIEWER, cost=_COST, salt="0" * 32, scrypt="")
"""Tried for an unknown name, so that the time taken does not tell which names there are."""


class _File(BaseModel):
    model_config = ConfigDict(extra="forbid")

    format: Literal[1] = 1
    operators: dict[str, Account] = {}


def read_accounts(folder: Path) -> dict[str, Account]:
    try:
        return (
            _File.model_validate_json(read_text(folder / OPERATORS)).operators if (folder / OPERATORS).exists() else {}
        )
    except ValidationError as error:
        raise invalid_file(folder / OPERATORS, error) from None


def write_accounts(folder: Path, accounts: dict[str, Account]) -> None:
    with replacing(folder / OPERATORS, private=True) as file:
        file.write(_File(operators=accounts).model_dump_json(indent=2).encode() + b"\n")


def require_name(name: str) -> None:
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable() and name == name.strip()):
        raise InputError(f"{name[:80]!r}: a name has from 1 to {LONGEST_NAME} characters, and no space at either end")
    if name.casefold() in NO_OPERATORS:
        raise InputError(f"{name!r} has a meaning of its own in the audit trail; choose another name")


def _hashed(password: str, salt: str, cost: int) -> str:
    typed = unicodedata.normalize("NFKC", password).encode(errors="replace")
    return hashlib.scrypt(typed, salt=salt.encode(), n=2**cost, r=8, p=3, maxmem=2**28, dklen=32).hex()
