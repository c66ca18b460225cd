"""What a remote console needs besides commands and questions: the city, the news, saved places and backups."""

import asyncio
import shutil
import tempfile
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Header, Response
from fastapi.responses import FileResponse
from starlette.background import BackgroundTask

from coride.centre.questions import Backup
from coride.model.geo import LatLon
from coride.roads.city import City
from coride.roads.saved_places import save_place, saved_places
from coride.roads.scenery import Site
from coride.web.counter import Counter
from coride.web.routes.logins import Administrator, Dispatcher, Viewer
from coride.web.routes.orders import as_json
from coride.web.wire.city_pack import packed
from coride.web.wire.feed import Feed
from coride.web.wire.news import Watch
from coride.web.wire.sense import require_sense
from coride.web.wire.tags import tag_of


@dataclass(frozen=True)
class NewPlace:
    name: str
    position: LatLon


def console_routes(counter: Counter, feeder: Executor) -> APIRouter:
    """`feeder` has one thread."""
    router, feed, saving = APIRouter(prefix="/api", tags=["Consoles"]), Feed(), asyncio.Lock()

    @cache
    def pack(city: City) -> tuple[bytes, str]:
        return (content := packed(city)), tag_of(content)

    @router.get("/city", response_class=Response)
    async def city(_: Viewer, if_none_match: Annotated[str, Header()] = "") -> Response:
        """Its roads, scenery, speeds and tariff, as a NumPy archive."""
        content, tag = await counter.work(partial(pack, counter.snapshot.city))
        is_known = if_none_match == tag
        return Response(None if is_known else content, 304 if is_known else 200, {"ETag": tag}, "application/zip")

    @router.post("/watch")
    async def watch(body: Watch, session: Viewer) -> Response:
        """What has changed since `version`, and the detail of the selection."""
        require_sense(body, counter.snapshot)
        snapshot, bridge = await counter.regard(body.selection, session.name), counter.bridge
        news = feeder.submit(feed.news, body, snapshot, bridge.view if bridge else None)
        return as_json(await asyncio.wrap_future(news))

    @router.get("/places")
    async def places(_: Viewer) -> list[Site]:
        """Those that operators have saved."""
        return await counter.work(partial(saved_places, counter.snapshot.city))

    @router.post("/places", status_code=204)
    async def add_place(body: NewPlace, _: Dispatcher) -> None:
        require_sense(body, counter.snapshot)
        async with saving:
            await counter.work(partial(save_place, counter.snapshot.city, body.name, body.position))

    @router.post("/backup", response_class=FileResponse)
    async def backup(session: Administrator) -> FileResponse:
        """A copy of the database, as it is now."""
        tidy = partial(shutil.rmtree, folder := tempfile.mkdtemp(".part", dir=counter.folder), ignore_errors=True)
        try:
            path = await counter.ask(Backup(Path(folder) / "centre.sqlite"), session.name)
        except BaseException:
            tidy()
            raise
        return FileResponse(path, media_type="application/vnd.sqlite3", background=BackgroundTask(tidy))

    return router
