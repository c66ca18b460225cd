"""What an operator can do about the devices."""

import asyncio

from fastapi import APIRouter
from fastapi.responses import FileResponse

from coride.taxibox.bridge.bridge import Bridge
from coride.taxibox.instructions import Delivery
from coride.web.counter import Counter
from coride.web.denial import Denial
from coride.web.routes.logins import Dispatcher, Viewer
from coride.web.wire.devices import Instruct, Named
from coride.web.wire.sense import require_sense

_DELIVERY_SECONDS = 5


def device_routes(counter: Counter) -> APIRouter:
    router = APIRouter(prefix="/api/devices", tags=["Devices"])

    def bridge() -> Bridge:
        counter.require_running()
        if found := counter.bridge:
            return found
        raise Denial(409, "simulated", "A simulated fleet has no devices.")

    @router.post("/send")
    async def send(body: Instruct, _: Dispatcher) -> Delivery | None:
        """Give one of the four instructions. The answer is null if it is still on its way after 5 s."""
        require_sense(body, counter.snapshot)
        outcome = asyncio.wrap_future(bridge().send(body.device, body.instruction))
        await asyncio.wait([outcome], timeout=_DELIVERY_SECONDS)
        return outcome.result() if outcome.done() else None

    @router.post("/acknowledge", status_code=204)
    async def acknowledge(alarm: Named, session: Dispatcher) -> None:
        bridge().acknowledge(alarm.id, session.name)

    @router.post("/dismiss", status_code=204)
    async def dismiss(device: Named, _: Dispatcher) -> None:
        """Take an unknown device off the list. To let it in, give it to a taxi with the command Enlist."""
        bridge().dismiss(device.id)

    @router.post("/end_hail", status_code=204)
    async def end_hail(device: Named, _: Dispatcher) -> None:
        bridge().end_hail(device.id)

    @router.get("/recordings/{name}", response_class=FileResponse)
    async def recording(name: str, _: Viewer) -> FileResponse:
        """Only one that is listed, so a name can reach no other file."""
        for each in bridge().view.recordings:
            if each.path.name == name and each.path.is_file():
                return FileResponse(each.path, media_type="application/octet-stream")
        raise Denial(404, "unknown", "There is no such recording.")

    return router
