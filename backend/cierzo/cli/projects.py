"""`cierzo project`."""

import json
from argparse import Namespace

from sqlalchemy.orm import Session

from cierzo.cli import folder
from cierzo.cli.users import known_user
from cierzo.errors import InputError, concerning
from cierzo.settings import Settings
from cierzo.store import archives, members, projects, users
from cierzo.store.database import Database
from cierzo.store.tables import Project


def _list(arguments: Namespace, session: Session) -> None:
    listed = [{"id": each.id, "name": each.name} for each in projects.listed(session, deleted=arguments.deleted)]
    print(json.dumps(listed, indent=2) if arguments.json else "\n".join("{id}  {name}".format(**n) for n in listed))


def _chosen(session: Session, wanted: str, deleted: bool = False) -> Project:
    found = [each for each in projects.listed(session, deleted=deleted) if wanted in (each.id, each.name)]
    if len(found) != 1:
        kind, listing = ("deleted projects", "project list --deleted") if deleted else ("projects", "project list")
        raise InputError(f'{len(found) or "No"} {kind} are called "{wanted}". Give an id from `{listing}`.')
    return found[0]


def _export(arguments: Namespace, session: Session) -> None:
    content = archives.export(session, _chosen(session, arguments.project))
    folder.write(arguments.archive.parent, {arguments.archive.name: content})


def _restore(arguments: Namespace, session: Session) -> None:
    _chosen(session, arguments.project, deleted=True).deleted_at = None


def _import(arguments: Namespace, session: Session) -> None:
    owner = users.first_administrator(session) if arguments.owner is None else known_user(session, arguments.owner)
    with concerning(str(arguments.archive)):
        try:
            content = arguments.archive.read_bytes()
        except OSError as error:
            raise InputError(f"it cannot be read: {error.strerror}.") from None
        made = archives.restore(session, content)
    if owner is not None:
        members.grant(session, made.id, owner.id, "owner")
    print(made.id)


def project(arguments: Namespace) -> None:
    database = Database(Settings.from_environment(arguments.data).database_url)
    database.migrate()
    with database.transaction() as session:
        {"list": _list, "export": _export, "import": _import, "restore": _restore}[arguments.action](arguments, session)
