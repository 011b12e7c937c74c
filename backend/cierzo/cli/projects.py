"""`cierzo project`."""

import json
from argparse import Namespace

from sqlalchemy.orm import Session

from cierzo.cli import folder
from cierzo.errors import InputError, concerning
from cierzo.settings import Settings
from cierzo.store import archives, projects
from cierzo.store.database import Database


def _list(arguments: Namespace, session: Session) -> None:
    listed = [{"id": each.id, "name": each.name} for each in projects.listed(session)]
    print(json.dumps(listed, indent=2) if arguments.json else "\n".join("{id}  {name}".format(**n) for n in listed))


def _export(arguments: Namespace, session: Session) -> None:
    found = [each for each in projects.listed(session) if arguments.project in (each.id, each.name)]
    if len(found) != 1:
        raise InputError(
            f'{len(found) or "No"} projects are called "{arguments.project}". Give an id from `project list`.'
        )
    folder.write(arguments.archive.parent, {arguments.archive.name: archives.export(session, found[0])})


def _import(arguments: Namespace, session: Session) -> None:
    with concerning(str(arguments.archive)):
        try:
            content = arguments.archive.read_bytes()
        except OSError as error:
            raise InputError(f"it cannot be read: {error.strerror}.") from None
        print(archives.restore(session, content).id)


def project(arguments: Namespace) -> None:
    database = Database(Settings.from_environment(arguments.data).database_url)
    database.migrate()
    with database.transaction() as session:
        {"list": _list, "export": _export, "import": _import}[arguments.action](arguments, session)
