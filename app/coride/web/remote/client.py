"""Requests to a centre, logged in. Its methods wait, and may be called from any thread."""

import ssl
import threading
from pathlib import Path
from typing import Any

import httpx

from coride.centre.refused import Refused
from coride.model.errors import InputError
from coride.model.files import replacing
from coride.web.wire.catalogue import VERSION, Login, dumped

_PATIENCE = httpx.Timeout(10, connect=5)
LONG_PATIENCE = httpx.Timeout(600, connect=5)


class CutOff(Refused):
    """The centre was not reached, or did not answer."""

    def __init__(self, why: str, may_have_arrived: bool = False) -> None:
        super().__init__(why)
        self.may_have_arrived = may_have_arrived


class LoggedOut(Refused):
    pass


class Client:
    def __init__(self, url: str, login: Login, authority: Path | None = None) -> None:
        """`authority` is a certificate to trust, for a centre that has signed its own."""
        self.url, self.login, self.role = require_url(url), login, ""
        try:
            trust = ssl.create_default_context(cafile=authority)
        except OSError:
            raise InputError(f"{authority}: it cannot be read as a certificate in PEM") from None
        self._http = httpx.Client(base_url=self.url, verify=trust, timeout=_PATIENCE, trust_env=False)
        self._logging_in, self._token, self._refusal = threading.Lock(), "", ""

    def log_in(self, instead_of: str = "") -> None:
        """A password that has been refused is not tried again, which would lock its name out."""
        with self._logging_in:
            if self._refusal:
                raise LoggedOut(self._refusal)
            if self._token != instead_of:
                return
            response = self._request("POST", "/api/login", content=dumped(Login, self.login))
            if response.status_code == 401:
                self._refusal = _error_in(response)
                raise LoggedOut(self._refusal)
            answer = _json_in(_checked(response))
            if answer.get("version") != VERSION:
                raise LoggedOut(f"{self.url} is not a centre of this version of coRide. Update the older of the two.")
            self._token, self.role = answer["token"], answer["role"]

    def call(self, method: str, path: str, *, may_log_in: bool = True, **options: Any) -> httpx.Response:
        """Raises Refused. A centre that has restarted has forgotten the session, so this logs in again."""
        token = self._token
        response = self._request(method, path, token, **options)
        if response.status_code == 401 and may_log_in:
            self.log_in(instead_of=token)
            response = self._request(method, path, self._token, **options)
        return _checked(response)

    def download(self, method: str, path: str, to: Path) -> Path:
        try:
            with self._http.stream(method, path, headers=self._headers(self._token), timeout=LONG_PATIENCE) as response:
                if response.is_error:
                    response.read()
                    _checked(response)
                with replacing(to, private=True) as file:  # a backup holds callers' details
                    file.writelines(response.iter_bytes())
        except httpx.HTTPError as error:
            raise _cut_off(self.url, error) from None
        return to

    def close(self) -> None:
        self._http.close()

    def _request(
        self, method: str, path: str, token: str = "", headers: dict[str, str] | None = None, **options: Any
    ) -> httpx.Response:
        try:
            return self._http.request(method, path, headers=self._headers(token) | (headers or {}), **options)
        except (httpx.HTTPError, RuntimeError) as error:  # the latter once it is closed
            raise _cut_off(self.url, error) from None

    def _headers(self, token: str) -> dict[str, str]:
        return {"Content-Type": "application/json"} | ({"Authorization": f"Bearer {token}"} if token else {})


def require_url(text: str) -> str:
    try:
        url = httpx.URL(text.strip() if "://" in text else f"http://{text.strip()}")
        if url.scheme in ("http", "https") and url.host and not url.userinfo:
            return str(url.copy_with(query=None, fragment=None)).rstrip("/")
    except httpx.InvalidURL:
        pass
    raise InputError(f"{text[:80]!r} is not a centre's address, such as https://dispatch.example:8640")


def _cut_off(url: str, error: Exception) -> CutOff:
    cause = (
        "it does not answer in time" if isinstance(error, httpx.TimeoutException) else str(error).rpartition("] ")[2]
    )
    return CutOff(f"{url}: {cause.rstrip('.')}.", not isinstance(error, httpx.ConnectError | httpx.ConnectTimeout))


def _checked(response: httpx.Response) -> httpx.Response:
    if response.status_code in (502, 503, 504):
        raise CutOff(_error_in(response), may_have_arrived=response.status_code != 503)
    if response.is_error:
        raise (LoggedOut if response.status_code == 401 else Refused)(_error_in(response))
    return response


def _json_in(response: httpx.Response) -> dict[str, Any]:
    try:
        return dict(response.json())
    except (ValueError, TypeError):
        return {}


def _error_in(response: httpx.Response) -> str:
    return str(
        _json_in(response).get("error") or f"{response.url} answers {response.status_code} {response.reason_phrase}."
    )
