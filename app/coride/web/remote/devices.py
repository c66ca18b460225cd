"""A remote centre's devices, with the methods of a `Bridge`."""

import shutil
import tempfile
from concurrent.futures import Executor, Future
from pathlib import Path
from urllib.parse import quote

from coride.taxibox.bridge.view import BoxesView, Recording
from coride.taxibox.instructions import Delivery, OperatorInstruction
from coride.web.remote.client import Client
from coride.web.wire.catalogue import dumped, loaded
from coride.web.wire.devices import Instruct, Named


class RemoteDevices:
    def __init__(self, client: Client, workers: Executor) -> None:
        self._client, self._workers, self.view = client, workers, BoxesView()
        self._folder: Path | None = None

    def send(self, device: str, instruction: OperatorInstruction) -> Future[Delivery | None]:
        """None if it is still on its way."""
        body = dumped(Instruct, Instruct.of(device, instruction))
        return self._workers.submit(lambda: loaded(Delivery | None, self._post("send", body)))

    def acknowledge(self, alarm_id: str) -> Future[bytes]:
        return self._about("acknowledge", alarm_id)

    def dismiss(self, device: str) -> Future[bytes]:
        return self._about("dismiss", device)

    def end_hail(self, device: str) -> Future[bytes]:
        return self._about("end_hail", device)

    def fetch(self, recording: Recording) -> Path:
        """It waits. The copy is deleted when the console closes."""
        self._folder = self._folder or Path(tempfile.mkdtemp(prefix="coride-"))
        name = str(recording.path).replace("\\", "/").rpartition("/")[2]
        return self._client.download("GET", f"/api/devices/recordings/{quote(name)}", self._folder / name)

    def close(self) -> None:
        if self._folder is not None:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _about(self, deed: str, name: str) -> Future[bytes]:
        return self._workers.submit(self._post, deed, dumped(Named, Named(name)))

    def _post(self, deed: str, body: bytes) -> bytes:
        return self._client.call("POST", f"/api/devices/{deed}", content=body).content
