"""`coride operator`"""

import getpass
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from coride.cli import options
from coride.cli.output import show
from coride.model.errors import InputError
from coride.model.files import usual_folder
from coride.web.access.roles import Role

if TYPE_CHECKING:
    from coride.web.access.accounts import Account

app = Typer(help="Who may log in from a remote console. Changes hold at once.", no_args_is_help=True)

Name = Annotated[str, Argument(help="What they log in with, and the audit trail shows.")]
_ROLES = "A viewer looks, a dispatcher works the desk, and an administrator also changes settings and takes backups."


@app.command()
def add(name: Name, role: Annotated[Role, Option(help=_ROLES)] = Role.DISPATCHER, data: options.Data = None) -> None:
    """Add an operator. The password is asked for, or read from standard input."""
    from coride.web.access.accounts import Account, require_name

    require_name(name)
    with _changing(data) as accounts:
        if name.casefold() in map(str.casefold, accounts):
            raise InputError(f"there is already an operator {name!r}")
        accounts[name] = Account.of(role, _new_password())
    print(f"{name} can log in, with the role {role}.")


@app.command()
def password(name: Name, data: options.Data = None) -> None:
    """Give an operator a new password, which logs them out."""
    from coride.web.access.accounts import Account

    with _changing(data, name) as accounts:
        accounts[name] = Account.of(accounts[name].role, _new_password())
    print(f"{name} has a new password.")


@app.command()
def role(name: Name, role: Annotated[Role, Argument(help=_ROLES)], data: options.Data = None) -> None:
    """Give an operator another role."""
    with _changing(data, name) as accounts:
        accounts[name] = accounts[name].model_copy(update={"role": role})
    print(f"{name} has the role {role}.")


@app.command()
def remove(name: Name, data: options.Data = None) -> None:
    """Remove an operator. The audit trail keeps the name."""
    with _changing(data, name) as accounts:
        del accounts[name]
    print(f"{name} can no longer log in.")


@app.command("list")
def list_(data: options.Data = None, as_json: options.Json = False) -> None:
    """The operators, and their roles."""
    from coride.web.access.accounts import read_accounts

    roles = {name: account.role.value for name, account in read_accounts(data or usual_folder()).items()}
    show(as_json, {"operators": roles}, roles.items() or [("There are none.", "")])


@contextmanager
def _changing(data: Path | None, name: str | None = None) -> Iterator[dict[str, "Account"]]:
    """Only what is changed here is written, so that another change made while a password is typed stays."""
    from coride.web.access.accounts import read_accounts, write_accounts

    before = read_accounts(folder := data or usual_folder())
    if name is not None and name not in before:
        raise InputError(f"{folder}: it has no operator {name!r}")
    yield (after := dict(before))
    kept = {each: account for each, account in read_accounts(folder).items() if each in after or each not in before}
    write_accounts(folder, kept | {each: account for each, account in after.items() if before.get(each) != account})


def _new_password() -> str:
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    if (typed := getpass.getpass("Password: ")) != getpass.getpass("Once more: "):
        raise InputError("the two passwords differ")
    return typed
