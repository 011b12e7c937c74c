"""`cierzo project`."""

import json
from argparse import Namespace

from sqlalchemy.orm import Session

from cierzo.cli import folder
from cierzo.cli.remote import ServerProjects
from cierzo.cli.users import known_user
from cierzo.errors import InputError, concerning
from cierzo.settings import Settings
from cierzo.store import archives, members, projects, users
from cierzo.store.database import Database
from cierzo.store.tables import Project


class StoredProjects:
    """Everybody's, as whoever can open the database needs no account."""

    def __init__(self, session: Session, owner: str | None) -> None:
        self._session = session
        self._owner = users.first_administrator(session) if owner is None else known_user(session, owner)

    def names(self, deleted: bool) -> dict[str, str]:
        return {each.id: each.name for each in projects.listed(self._session, deleted=deleted)}

    def archive(self, project_id: str) -> bytes:
        return archives.export(self._session, self._session.get_one(Project, project_id))

    def restore(self, project_id: str) -> None:
        self._session.get_one(Project, project_id).deleted_at = None

    def add(self, archive: bytes) -> str:
        made = archives.restore(self._session, archive)
        if self._owner is not None:
            members.grant(self._session, made.id, self._owner.id, "owner")
        return made.id


Projects = StoredProjects | ServerProjects


def _list(arguments: Namespace, held: Projects) -> None:
    listed = [{"id": key, "name": name} for key, name in held.names(arguments.deleted).items()]
    print(json.dumps(listed, indent=2) if arguments.json else "\n".join("{id}  {name}".format(**n) for n in listed))


def _chosen(held: Projects, wanted: str, deleted: bool = False) -> str:
    found = [key for key, name in held.names(deleted).items() if wanted in (key, name)]
    if len(found) != 1:
        kind, listing = ("deleted projects", "project list --deleted") if deleted else ("projects", "project list")
        raise InputError(f'{len(found) or "No"} {kind} are called "{wanted}". Give an id from `{listing}`.')
    return found[0]


def _export(arguments: Namespace, held: Projects) -> None:
    folder.write(arguments.archive.parent, {arguments.archive.name: held.archive(_chosen(held, arguments.project))})


def _restore(arguments: Namespace, held: Projects) -> None:
    held.restore(_chosen(held, arguments.project, deleted=True))


def _import(arguments: Namespace, held: Projects) -> None:
    with concerning(str(arguments.archive)):
        try:
            content = arguments.archive.read_bytes()
        except OSError as error:
            raise InputError(f"it cannot be read: {error.strerror}.") from None
        print(held.add(content))


def project(arguments: Namespace) -> None:
    action = {"list": _list, "export": _export, "import": _import, "restore": _restore}[arguments.action]
    owner = getattr(arguments, "owner", None)
    if arguments.server is not None:
        if arguments.data or owner:
            raise InputError("--server works on the projects of the token's user, so it takes no --data or --owner.")
        return action(arguments, ServerProjects(arguments.server))
    database = Database(Settings.from_environment(arguments.data).database_url)
    database.migrate()
    with database.transaction() as session:
        return action(arguments, StoredProjects(session, owner))
