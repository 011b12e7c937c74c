"""`cierzo user`."""

import getpass
import json
import sys
from argparse import Namespace

from sqlalchemy.orm import Session

from cierzo.errors import InputError
from cierzo.settings import Settings
from cierzo.store import users
from cierzo.store.database import Database
from cierzo.store.tables import User


def known_user(session: Session, name: str) -> User:
    if (found := users.named(session, name)) is None:
        raise InputError(f'There is no user called "{name}". See `cierzo user list`.')
    return found


def _new_password() -> str:
    """Never an argument, which the shell's history and the list of processes would show."""
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    try:
        password, again = getpass.getpass("Password: "), getpass.getpass("Once more: ")
    except EOFError:
        raise InputError("No password was given.") from None
    if password != again:
        raise InputError("The two passwords differ. Nothing was changed.")
    return password


def _list(arguments: Namespace, session: Session) -> str:
    listed = users.listed(session)
    if arguments.json:
        return json.dumps([{"name": each.name, "is_admin": each.is_admin} for each in listed], indent=2)
    return "\n".join(each.name + "  administrator" * each.is_admin for each in listed) or "There are no accounts."


def _add(arguments: Namespace, session: Session) -> str:
    name, is_first = users.free_name(session, arguments.name), not users.exist(session)
    added = users.add(session, name, _new_password(), arguments.admin)
    if is_first:
        return f"Added {name}, who is the administrator and owns any projects so far. Everybody must now log in."
    return f"Added {name}{', an administrator' * added.is_admin}."


def _password(arguments: Namespace, session: Session) -> str:
    found = known_user(session, arguments.name)
    users.reset_password(session, found, _new_password())
    return f"Set the password of {found.name}, and ended their sessions and tokens."


def _remove(arguments: Namespace, session: Session) -> str:
    found = known_user(session, arguments.name)
    heir = users.first_administrator(session, but=found)
    users.remove(session, found, heir)
    if heir is None:
        return f"Removed {found.name}, the last user. Once restarted, a server on loopback asks for no login."
    return f"Removed {found.name}. Their projects now belong to {heir.name}."


def user(arguments: Namespace) -> None:
    database = Database(Settings.from_environment(arguments.data).database_url)
    database.migrate()
    action = {"list": _list, "add": _add, "password": _password, "remove": _remove}[arguments.action]
    with database.transaction() as session:
        outcome = action(arguments, session)
    print(outcome)
