"""Sharing a project."""

from typing import Literal

from fastapi import APIRouter, HTTPException
from pydantic import BaseModel

from cierzo.api.access import UseNamedUser, UseOwnProject, UseProject, UseSession, UseUser, UseViewedProject
from cierzo.errors import InputError
from cierzo.store import members
from cierzo.store.members import Role
from cierzo.study.section import Section

router = APIRouter(prefix="/projects/{project_id}/members", tags=["projects"])


class MemberPublic(BaseModel):
    name: str
    role: Role


class MemberChange(Section):
    role: Literal["viewer", "editor"]


@router.get("")
def list_members(project: UseProject, session: UseSession) -> list[MemberPublic]:
    """The owner first."""
    return [MemberPublic(name=name, role=role) for name, role in members.listed(session, project.id).items()]


@router.put("/{name}")
def share_project(
    wanted: MemberChange, project: UseOwnProject, user: UseNamedUser, session: UseSession
) -> MemberPublic:
    if members.role_of(session, project.id, user.id) == "owner":
        raise InputError("A project's owner stays its owner.")
    members.grant(session, project.id, user.id, wanted.role)
    return MemberPublic(name=user.name, role=wanted.role)


@router.delete("/{name}", status_code=204)
def unshare_project(project: UseViewedProject, user: UseNamedUser, asking: UseUser, session: UseSession) -> None:
    """The owner can take anyone off, and the others can leave."""
    if user is not asking and members.role_of(session, project.id, asking.id) != "owner":
        raise HTTPException(403, "Only the project's owner can do that.")
    if members.role_of(session, project.id, user.id) == "owner":
        raise InputError("A project's owner stays its owner.")
    members.revoke(session, project.id, user.id)
