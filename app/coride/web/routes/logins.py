"""Logging in and out, and the check that each operator's route begins with."""

from collections.abc import Awaitable, Callable
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request
from fastapi.security import HTTPBearer

from coride.web.access.addresses import address_of
from coride.web.access.roles import Role
from coride.web.access.sessions import Session, Sessions
from coride.web.denial import Denial
from coride.web.wire.catalogue import VERSION, Login

_BEARER = HTTPBearer(scheme_name="operator", description="From POST /api/login", auto_error=False)


def require_role(session: Session, role: Role, what: str = "That") -> None:
    if not session.account.role.includes(role):
        raise Denial(403, "role", f"{what} needs the role {role}, and {session.name} is a {session.account.role}.")


def needs(role: Role) -> Callable[..., Awaitable[Session]]:
    async def operator(request: Request, _: Annotated[object, Depends(_BEARER)]) -> Session:
        session: Session | None = request.scope["operator"]
        if session is None:
            raise Denial(401, "login", "Log in first.")
        require_role(session, role)
        return session

    return operator


Viewer = Annotated[Session, Depends(needs(Role.VIEWER))]
Dispatcher = Annotated[Session, Depends(needs(Role.DISPATCHER))]
Administrator = Annotated[Session, Depends(needs(Role.ADMINISTRATOR))]


def login_routes(sessions: Sessions) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["Logins"])

    @router.post("/login")
    async def log_in(login: Login, request: Request) -> dict[str, Any]:
        """Gives the token for the header `Authorization: Bearer`."""
        token, session = await sessions.log_in(login.name, login.password, address_of(request.scope))
        return {"token": token, "role": session.account.role, "version": VERSION}

    @router.post("/logout", status_code=204)
    async def log_out(session: Viewer) -> None:
        sessions.log_out(session)

    return router
