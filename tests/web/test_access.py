import gc
import json
import socket
import subprocess
from contextlib import closing

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from coride.centre.refused import Refused
from coride.centre.snapshot import Snapshot
from coride.centre.store.folder import OPERATORS
from coride.model.errors import InputError
from coride.taxibox.address import LOOPBACK, Address
from coride.web.access.accounts import Account, read_accounts, write_accounts
from coride.web.access.addresses import address_of
from coride.web.access.limits import Allowance, Rate
from coride.web.access.roles import Role
from coride.web.denial import Denial
from coride.web.server import USUAL_ADDRESS, Certificate, Server
from tests.towns import NOON
from tests.web.serving import PASSWORD, accounts, bearing

PUBLIC = "centre", "map", "taxis", "places", "place", "quotes", "bookings"
ANYONE = {"/health", "/api/login", *(f"/api/public/{name}" for name in PUBLIC)}
PASSENGERS = {"/api/public/booking", "/api/public/booking/cancel", "/api/public/booking/receipts"}
READING = "OffersFor TaxisFor SwapsFor TripsOfCaller HistoryOf PastOf ReceiptOf StatementOf TakingsOf Manifest AuditOf"
VIEWERS = {
    "POST /api/logout", "GET /api/city", "POST /api/watch", "GET /api/places", "GET /api/devices/recordings/{name}",
    *(f"POST /api/questions/{name}" for name in READING.split()),
}  # fmt: skip


def may_use(method, path):
    """Written out here, and not read from the code: a new route is a dispatcher's until this says otherwise."""
    if path in ANYONE:
        return {"nobody", "passenger", "Vi", "Ann", "Ada"}
    if path in PASSENGERS:
        return {"passenger"}
    if f"{method} {path}" in VIEWERS:
        return {"Vi", "Ann", "Ada"}
    return {"Ada"} if path == "/api/backup" else {"Ann", "Ada"}


def test_every_route_with_no_login_with_each_role_and_with_a_passengers_token(served):
    routes = [
        (method.upper(), path)
        for path, methods in served.http.get("/openapi.json").json()["paths"].items()
        for method in methods
    ]
    callers = {
        "nobody": {},
        "passenger": served.book(1, 8),
        **{name: served.headers_of(name) for name in ("Vi", "Ann", "Ada")},
    }
    assert len(routes) > 50
    for method, path in sorted(routes, key=lambda route: route[1] == "/api/logout"):
        statuses = {
            who: served.http.request(method, path.replace("{name}", "x"), headers=headers, json={}).status_code
            for who, headers in callers.items()
        }
        assert {who for who, status in statuses.items() if status not in (401, 403)} == may_use(method, path), path
        assert max(statuses.values()) < 500, path


def test_a_dispatcher_changes_the_mode_but_only_an_administrator_the_rest(served):
    def configure(name, **changes):
        return served.http.post("/api/commands/Configure", json={"changes": changes}, headers=served.headers_of(name))

    assert configure("Ann", mode="manual").status_code == 200
    assert configure("Ann", mode="automatic", keep_callers=1).json()["error"] == (
        "The setting keep_callers needs the role administrator, and Ann is a dispatcher."
    )
    assert configure("Ada", keep_callers=1).status_code == 200
    assert (served.link.status().settings.mode, served.link.status().settings.keep_callers) == ("manual", 1)


def test_passwords_are_stored_salted_and_hashed_and_there_is_no_default(served):
    text = (served.folder / OPERATORS).read_text()
    assert PASSWORD not in text and len({each["scrypt"] for each in json.loads(text)["operators"].values()}) == 4
    (served.folder / OPERATORS).unlink()
    answer = served.http.post("/api/login", json={"name": "admin", "password": "admin"})
    assert (answer.status_code, answer.json()["code"]) == (401, "no_operators")


def test_the_accounts_of_format_1_still_log_in(tmp_path):
    digest = "fa2b57a6440cff5f7b5d1fb3b2c6ed410a163f1a2b2b6cdb669039162480c77a"
    account = {"role": "dispatcher", "cost": 4, "salt": "00", "scrypt": digest}
    (tmp_path / OPERATORS).write_text(json.dumps({"format": 1, "operators": {"Ann": account}}))
    assert read_accounts(tmp_path)["Ann"].admits(PASSWORD) and not read_accounts(tmp_path)["Ann"].admits("correct")


def test_a_session_ends_with_a_logout_a_new_password_or_a_removal(served):
    ann, bo, vi, ada = map(served.headers_of, ("Ann", "Bo", "Vi", "Ada"))
    served.http.post("/api/logout", headers=ann)
    write_accounts(served.folder, {"Ada": accounts()["Ada"], "Bo": Account.of(Role.DISPATCHER, "another one!", cost=4)})
    assert [served.http.get("/api/places", headers=each).status_code for each in (ann, bo, vi, ada)] == [
        401,
        401,
        401,
        200,
    ]


def test_guessing_a_password_is_stopped_but_locks_nobody_else_out(served):
    def log_in(name, password):
        return served.http.post("/api/login", json={"name": name, "password": password})

    assert [log_in("Ann", PASSWORD).status_code for _ in range(7)] == [200] * 7
    assert [log_in("Ann", f"guess {n}").status_code for n in range(6)] == [401] * 5 + [429]
    assert int(log_in("Ann", PASSWORD).headers["Retry-After"]) > 100
    assert log_in("Bo", PASSWORD).status_code == 200


def test_an_allowance_comes_back_with_time(clock):
    allowance = Allowance(Rate(2, 10), "tries", lambda: clock.now)
    for client in "aab":
        allowance.take(client)
    with pytest.raises(Denial, match=r"the limit is 2 in 10 s\. Try again in 5 s"):
        allowance.take("a")
    clock.now += 5
    allowance.take("a")


def test_too_many_requests_are_refused_but_not_an_operators(serve):
    served = serve(public_requests=Rate(4, 60))
    ann = served.headers_of("Ann")
    assert [served.http.get("/api/public/centre").status_code for _ in range(4)] == [200, 200, 200, 429]
    assert served.http.get("/api/public/centre", headers=bearing("made up")).status_code == 429
    assert served.http.get("/api/places", headers=ann).status_code == 200


def test_each_client_of_a_proxy_has_its_own_allowance(serve):
    served = serve(public_requests=Rate(1, 60))
    clients = "192.0.2.1", "192.0.2.2", "192.0.2.1", "2001:db8::1", "2001:db8::2"
    answers = [served.http.get("/api/public/centre", headers={"X-Forwarded-For": each}) for each in clients]
    assert [each.status_code for each in answers] == [200, 200, 429, 200, 429]


@pytest.mark.parametrize(
    ("peer", "forwarded", "client"),
    [
        ("127.0.0.1", [], "127.0.0.1"),
        ("198.51.100.7", ["192.0.2.1"], "198.51.100.7"),
        ("127.0.0.1", ["203.0.113.9, 192.0.2.1"], "192.0.2.1"),
        ("::1", ["203.0.113.9", "192.0.2.1:5000, 127.0.0.1"], "192.0.2.1"),
        ("::ffff:127.0.0.1", ["[2001:db8:0:7::1]:443"], "2001:db8:0:7::/64"),
        ("fe80::1%eth0", ["192.0.2.1"], "fe80::/64"),
        ("127.0.0.1", ["[unknown"], "[unknown"),
    ],
)
def test_only_a_proxy_on_this_machine_is_believed(peer, forwarded, client):
    headers = [(b"x-forwarded-for", each.encode()) for each in forwarded]
    assert address_of({"client": (peer, 1), "headers": headers}) == client


def test_a_large_body_is_refused_before_it_is_sent_or_as_soon_as_it_is_too_large(serve):
    served = serve(body_seconds=0.2)

    def answer_to(head):
        with closing(socket.create_connection((LOOPBACK, served.port), timeout=20)) as line:
            line.sendall(b"POST /api/public/quotes HTTP/1.1\r\nHost: x\r\n" + head)
            return line.recv(12)[9:]

    assert answer_to(b"Content-Length: 1000000000\r\n\r\n") == b"413"
    assert answer_to(b"Transfer-Encoding: chunked\r\n\r\n3000\r\n" + b"x" * 0x3000 + b"\r\n") == b"413"
    assert answer_to(b"Content-Length: 100\r\n\r\n{") == b"408"


@pytest.mark.parametrize(
    ("path", "body", "words"),
    [
        ("commands/Locate", {"taxi": 2, "place": 0}, "taxi: '2' is out of range"),
        ("commands/Locate", {"taxi": -1, "place": 0}, "taxi: '-1' is out of range"),
        ("commands/Book", {"request": {"id": "a", "origin": 21, "destination": 0}}, "origin: '21' is out of range"),
        ("commands/Book", {"request": {"id": "a", "origin": 1, "destination": 0, "ready": 10**15}}, "ready"),
        ("questions/OffersFor", {"wish": [0, 10**9]}, "destination"),
        ("questions/TakingsOf", {"day": "9999-12-31"}, "day"),
        ("watch", {"selection": [None, 7]}, "taxi"),
        ("commands/Cancel", {"request": 5}, "body.request: Input should be a valid string"),
    ],
)
def test_a_number_that_is_not_of_this_centre_is_refused_by_name(served, path, body, words):
    answer = served.http.post(f"/api/{path}", json=body, headers=served.headers_of("Ann"))
    assert answer.status_code in (400, 422) and words in answer.json()["error"]


def values_for(schema, schemas):
    """Well-formed, but made to be odd."""
    if "$ref" in schema:
        return values_for(schemas[schema["$ref"].rpartition("/")[2]], schemas)
    if choices := schema.get("anyOf"):
        return st.one_of([values_for(each, schemas) for each in choices])
    if "enum" in schema:
        return st.sampled_from(schema["enum"])
    if "properties" in schema:
        return st.fixed_dictionaries({name: values_for(each, schemas) for name, each in schema["properties"].items()})
    if "prefixItems" in schema:
        return st.tuples(*(values_for(each, schemas) for each in schema["prefixItems"]))
    if schema.get("type") == "array":
        return st.lists(values_for(schema["items"], schemas), max_size=2)
    texts = {"date": ["2013-10-22", "2013-10-23"], "fraction": ["1/2"]}.get(
        schema.get("format"), ["B1001", "B1002", "", "x"]
    )
    plain = {
        "string": texts,
        "integer": [1, 1, 1, 0, 0, 2, 8, -1, NOON, NOON + 5000],
        "number": [0, 0.5],
        "boolean": [True, False],
    }
    return st.sampled_from((plain | {"object": [{}]}).get(schema.get("type"), [None]))


@settings(max_examples=300, suppress_health_check=list(HealthCheck))
@given(data=st.data())
def test_no_command_or_question_stops_the_centre(served, data):
    if not served.jobs:
        served.book(1, 8), served.book(2, 9)
        served.described, served.ann = served.http.get("/openapi.json").json(), served.headers_of("Ann")
    paths = [path for path in served.described["paths"] if "/commands/" in path or "/questions/" in path]
    path = data.draw(st.sampled_from(paths))
    schema = served.described["paths"][path]["post"]["requestBody"]["content"]["application/json"]["schema"]
    body = data.draw(values_for(schema, served.described["components"]["schemas"]))
    assert served.http.post(path, json=body, headers=served.ann).status_code < 500
    assert isinstance(served.link.status(), Snapshot) and not served.link.status().fault


def test_a_command_that_is_sent_again_with_its_key_is_carried_out_once(served):
    ann = served.headers_of("Ann")
    offer = served.http.post("/api/questions/OffersFor", json={"wish": [1, 8]}, headers=ann).json()[1]
    answers = [
        served.http.post(
            "/api/commands/BookOffer", json={"offer": offer}, headers=ann | {"Idempotency-Key": key}
        ).json()
        for key in "aab"
    ]
    assert answers == [["B1001"], ["B1001"], ["B1002"]]


def test_a_refusal_is_remembered_by_its_key_without_what_its_traceback_held(served):
    def cancel(key):
        headers = ann | {"Idempotency-Key": str(key)}
        return served.http.post("/api/commands/Cancel", json={"request": "B1001"}, headers=headers)

    def refusals_alive():
        gc.collect()
        return sum(type(each) is Refused for each in gc.get_objects())

    ann, before = served.headers_of("Ann"), refusals_alive()
    assert {cancel(key).json()["code"] for key in range(20)} == {"refused"}
    assert refusals_alive() - before < 5
    offer = served.http.post("/api/questions/OffersFor", json={"wish": [1, 8]}, headers=ann).json()[1]
    served.http.post("/api/commands/BookOffer", json={"offer": offer}, headers=ann)
    assert (cancel(0).status_code, cancel("new").status_code) == (409, 200)


def test_it_listens_on_loopback_unless_told_and_names_a_port_in_use(served):
    assert USUAL_ADDRESS.host == LOOPBACK
    with pytest.raises(InputError, match=f"cannot listen on 127.0.0.1:{served.port}: Address already in use"):
        Server(Address(LOOPBACK, served.port))


def test_with_a_certificate_it_serves_only_those_who_trust_that(serve, tmp_path):
    chain, key = tmp_path / "chain.pem", tmp_path / "key.pem"
    request = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=centre"
    names = "-addext", f"subjectAltName=IP:{LOOPBACK}"
    subprocess.run([*request.split(), *names, "-out", chain, "-keyout", key], check=True, capture_output=True)
    with pytest.raises(InputError, match="matching pair in PEM"):
        Server(Address(LOOPBACK, 0), Certificate(chain))
    served = serve(certificate=Certificate(chain, key))
    assert served.url.startswith("https://") and isinstance(served.console("Ann", authority=chain).status(), Snapshot)
    assert "certificate verify failed" in str(served.console("Ann").status().error)


def test_an_allowance_forgets_the_clients_whose_limit_has_come_back():
    times = iter(range(1000))
    allowance = Allowance(Rate(2, 10), "tries", lambda: next(times))
    for client in range(1000):
        allowance.take(client)
    assert len(allowance._full_at) == 5
