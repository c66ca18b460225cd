"""The whole API of one centre."""

import logging
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse, JSONResponse
from starlette.exceptions import HTTPException

from coride import __version__
from coride.bundled import resource
from coride.centre.local_link import LocalLink
from coride.centre.refused import Refused, Unexpected
from coride.model.errors import InputError
from coride.web.access.guard import Guard, denied
from coride.web.access.limits import Limits
from coride.web.access.sessions import Sessions
from coride.web.counter import Counter
from coride.web.denial import Denial, for_operator
from coride.web.routes.consoles import console_routes
from coride.web.routes.devices import device_routes
from coride.web.routes.logins import login_routes
from coride.web.routes.orders import order_routes
from coride.web.routes.passengers import booking_routes, city_routes

_ABOUT = "A refusal is a status from 400 up, with `code` for programs and `error` for people."
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_log = logging.getLogger("coride.web")


def api_of(link: LocalLink, limits: Limits, held: ExitStack) -> FastAPI:
    """Closing `held` ends its threads."""
    # FastAPI's own pages of documentation load from the internet, so there are none.
    api = FastAPI(title="coRide", version=__version__, description=_ABOUT, docs_url=None, redoc_url=None)
    api.router.redirect_slashes = False  # behind a proxy with TLS, it would send a client to http://
    held.callback((counter := Counter(link)).close)
    held.callback((sessions := Sessions(lambda: counter.folder, limits)).close)
    feeder = held.enter_context(ThreadPoolExecutor(1, "coride-feed"))
    for router in (
        city_routes(counter), booking_routes(counter, limits), login_routes(sessions),
        console_routes(counter, feeder), order_routes(counter), device_routes(counter),
    ):  # fmt: skip
        api.include_router(router)
    _add_health(api, counter)
    _add_page(api)
    for kind in (Denial, Refused, InputError, RequestValidationError, HTTPException):
        api.add_exception_handler(kind, _refuse)
    api.add_middleware(Guard, sessions=sessions, limits=limits)
    return api


def _add_health(api: FastAPI, counter: Counter) -> None:
    @api.head("/health", include_in_schema=False)
    @api.get("/health", tags=["Health"])
    async def health() -> JSONResponse:
        """200 while the centre dispatches, and 503 while it is starting, has stopped, or cannot store."""
        if (snapshot := counter.snapshot).fault:
            raise Denial(503, "cannot_store", "The centre cannot store, and stands still.")
        return JSONResponse({"status": "ok", "version": __version__, "now": snapshot.now, "is_real": snapshot.is_real})


def _add_page(api: FastAPI) -> None:
    def serving(name: str) -> Callable[[], Awaitable[FileResponse]]:
        async def file() -> FileResponse:
            path = resource("page", name)
            return FileResponse(path, headers={"Cache-Control": "no-cache"}, media_type=_TYPES[path.suffix])

        return file

    for name in (path.name for path in resource("page").iterdir()):
        api.get("/" if name == "index.html" else f"/page/{name}", include_in_schema=False)(serving(name))


async def _refuse(request: Request, error: Exception) -> Response:
    return denied(_denial_of(error, is_for_operator=request.scope["operator"] is not None))


def _denial_of(error: Exception, is_for_operator: bool) -> Denial:
    if isinstance(error, Denial):
        return error
    if isinstance(error, RequestValidationError):
        first = error.errors()[0]
        text = f"{'.'.join(map(str, first['loc']))[:200]}: {first['msg']}"
        return Denial(422, "invalid", text.encode(errors="replace").decode())
    if isinstance(error, HTTPException):
        return Denial(error.status_code, "unknown", f"{error.detail}.")
    if is_for_operator or isinstance(error, Unexpected):
        return for_operator(error)
    _log.warning("%s", error)  # the centre's own words may name its folder
    return Denial(503, "stopped", "The centre cannot answer just now.")
