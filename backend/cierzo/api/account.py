"""One's own account: logging in and out, the password, and API tokens."""

import math
from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from cierzo.api.access import Identifier, Services, UseCaller, UseServices, UseSession, UseUser
from cierzo.api.caller import no_accounts
from cierzo.api.cookies import clear_cookies, set_cookies
from cierzo.api.schemas import Failure
from cierzo.api.users import Password, UserPublic
from cierzo.errors import InputError
from cierzo.store import attempts, credentials, passwords, users
from cierzo.store.tables import Credential, User
from cierzo.study.section import Name, Section

router = APIRouter(tags=["accounts"])

MOST_TOKENS = 50
_LIMITED: dict[int | str, dict[str, Any]] = {429: {"model": Failure}}


class Login(Section):
    name: Name
    password: Password


class SessionPublic(BaseModel):
    user: UserPublic | None = Field(description="Null on a server with no accounts.")


class PasswordChange(Section):
    current: Password
    new: Password


class TokenCreate(Section):
    name: Annotated[Name, Field(min_length=1, description="What it is for.")]


class TokenPublic(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    id: str
    name: str
    created_at: datetime


class TokenIssued(TokenPublic):
    token: str = Field(description="Send it as `Authorization: Bearer …`. It is shown only this once.")


def _proven(request: Request, services: Services, name: str, password: str) -> User | None:
    """In transactions of its own, as a failure must be remembered."""
    address = request.client.host if request.client else ""
    if wait_s := math.ceil(attempts.begin(services.database, name, address).total_seconds()):
        minutes = math.ceil(wait_s / 60)
        raise HTTPException(429, f"Too many wrong passwords. Try again in {minutes} min.", {"Retry-After": str(wait_s)})
    with services.database.transaction() as session:
        user = users.named(session, name)
    if not passwords.matches(password, user.password_hash if user else None):
        return None
    with services.database.transaction() as session:
        attempts.forget(session, name, address)
    return user


@router.post("/session", responses=_LIMITED)
def log_in(login: Login, request: Request, response: Response, services: UseServices) -> SessionPublic:
    """For a browser. A program does better with an API token."""
    with services.database.transaction() as session:
        if not users.exist(session):
            raise no_accounts(403)
    user = _proven(request, services, login.name, login.password)
    with services.database.transaction() as session:
        # The password may have been reset while it was being checked.
        if user is None or not users.still_stands(session, user):
            raise HTTPException(401, "The name or the password is wrong.", {"WWW-Authenticate": "Bearer"})
        set_cookies(request, response, credentials.issue(session, user.id, "session")[1])
    return SessionPublic(user=UserPublic.model_validate(user))


@router.get("/session")
def read_session(caller: UseCaller, session: UseSession) -> SessionPublic:
    """Who you are."""
    user = None if caller.user_id is None else session.get(User, caller.user_id)
    return SessionPublic(user=None if user is None else UserPublic.model_validate(user))


@router.delete("/session", status_code=204)
def log_out(user: UseUser, caller: UseCaller, session: UseSession, response: Response) -> None:
    credentials.revoke(session, user.id, Credential.id == caller.session_id)
    clear_cookies(response)


@router.put("/password", status_code=204, responses=_LIMITED)
def change_password(
    change: PasswordChange,
    user: UseUser,
    caller: UseCaller,
    request: Request,
    session: UseSession,
    services: UseServices,
) -> None:
    """Your other sessions end. Your API tokens stay."""
    if _proven(request, services, user.name, change.current) is None:
        raise HTTPException(403, "The current password is wrong.")
    user.password_hash = passwords.hashed(change.new)
    credentials.revoke(session, user.id, Credential.kind == "session", Credential.id != caller.session_id)


@router.get("/tokens")
def list_tokens(user: UseUser, session: UseSession) -> list[TokenPublic]:
    return [TokenPublic.model_validate(each) for each in credentials.tokens_of(session, user.id)]


@router.post("/tokens", status_code=201)
def create_token(wanted: TokenCreate, user: UseUser, caller: UseCaller, session: UseSession) -> TokenIssued:
    """It can do all that you can, except make more tokens, which would outlive it."""
    if caller.session_id is None:
        raise HTTPException(403, "A token cannot make another. Log in to make one.")
    if len(credentials.tokens_of(session, user.id)) >= MOST_TOKENS:
        raise InputError(f"You have {MOST_TOKENS} tokens, which is the limit. Revoke one first.")
    made, secret = credentials.issue(session, user.id, "token", wanted.name)
    return TokenIssued(id=made.id, name=made.name, created_at=made.created_at, token=secret)


@router.delete("/tokens/{token_id}", status_code=204)
def revoke_token(token_id: Identifier, user: UseUser, session: UseSession) -> None:
    if not credentials.revoke(session, user.id, Credential.kind == "token", Credential.id == token_id):
        raise HTTPException(404, "You have no such token.")
