"""The users of a server, whom administrators manage."""

from typing import Annotated

from fastapi import APIRouter, HTTPException
from pydantic import BaseModel, ConfigDict, Field

from cierzo.api.access import UseAdministrator, UseNamedUser, UseSession, UseUser
from cierzo.store import passwords, users
from cierzo.study.section import Name, Section

router = APIRouter(prefix="/users", tags=["accounts"])

Password = Annotated[
    str,
    Field(
        description=f"A new one has from {passwords.SHORTEST} to {passwords.LONGEST} characters.",
        max_length=1000,
        json_schema_extra={"format": "password"},
    ),
]


class UserPublic(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    name: str
    is_admin: bool


class UserCreate(Section):
    name: Name
    password: Password
    is_admin: bool = False


class UserChange(Section):
    password: Password | None = None
    is_admin: bool | None = None


@router.get("")
def list_users(asking: UseUser, session: UseSession) -> list[UserPublic]:
    """Every user may see the others, to share projects with them."""
    return [UserPublic.model_validate(each) for each in users.listed(session)]


@router.post("", status_code=201)
def create_user(wanted: UserCreate, administrator: UseAdministrator, session: UseSession) -> UserPublic:
    return UserPublic.model_validate(users.add(session, wanted.name, wanted.password, wanted.is_admin))


@router.patch("/{name}")
def change_user(
    wanted: UserChange, administrator: UseAdministrator, user: UseNamedUser, session: UseSession
) -> UserPublic:
    """A new password ends the user's sessions and tokens."""
    if wanted.password is not None:
        if user is administrator:
            raise HTTPException(403, "To change your own password, give the current one.")
        users.reset_password(session, user, wanted.password)
    if wanted.is_admin is not None:
        users.set_admin(session, user, wanted.is_admin)
    return UserPublic.model_validate(user)


@router.delete("/{name}", status_code=204)
def delete_user(administrator: UseAdministrator, user: UseNamedUser, session: UseSession) -> None:
    """Their projects and turbines become yours."""
    if user is administrator:
        raise HTTPException(403, "You cannot remove yourself. Ask another administrator.")
    users.remove(session, user, heir=administrator)
