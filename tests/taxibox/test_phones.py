import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from coride.taxibox.gateway.phones import PhoneConnection
from coride.taxibox.reports import AlarmChanged, Connected, Fix, Sensors, Unknown
from tests.taxibox.rig import ID, NOON, Rig

FIELDS = f"id={ID}&lat=22.5&lon=114.1&timestamp={NOON}&speed=10&bearing=90&batt=80.4"
COORDS = {"latitude": 22.5, "longitude": 114.1, "speed": 5.144, "heading": 90}
LOCATION = {"timestamp": "2026-01-05T04:00:00.000Z", "coords": COORDS, "battery": {"level": 0.8}}


def request(query="", body="", content_type="application/x-www-form-urlencoded"):
    head = f"POST /?{query} HTTP/1.1\r\nHost: x\r\nContent-Type: {content_type}\r\nContent-Length: {len(body)}"
    return f"{head}\r\n\r\n{body}".encode()


def statuses(rig, *chunks):
    written = bytearray()
    connection = PhoneConnection(rig.roster, "127.0.0.1", written.extend, lambda: None)
    for chunk in chunks:
        connection.receive(chunk)
    return [int(status) for status in re.findall(rb"HTTP/1.1 (\d+)", written)]


@pytest.mark.parametrize(
    "sent",
    [
        request(FIELDS),
        request(body=FIELDS),
        request(FIELDS.replace(str(NOON), f"{NOON}000")),
        request(FIELDS.replace(str(NOON), "2026-01-05T12:00:00+08:00")),
        request(FIELDS.replace(str(NOON), "2026-01-05%2012:00:00").replace("lat=22.5&lon=", "location=22.5,")),
        request(body=json.dumps({"device_id": ID, "location": LOCATION}), content_type="application/json"),
    ],
)
def test_every_shape_of_report_gives_the_same_fix(rig, sent):
    assert statuses(rig, sent[:9], sent[9:] + sent) == [200, 200]
    assert rig.centre.of(Fix) == [Fix(ID, NOON, (22.5, 114.1), 90, pytest.approx(5.144, abs=0.001))]
    assert rig.centre.of(Sensors)[0].readings.battery == 80
    assert not rig.centre.of(Connected)[0].takes_orders


@pytest.mark.parametrize(
    "fields", ["lat=nan&lon=1", "lat=95&lon=1", "lat=1&lon=1&timestamp=soon", "lat=1&lon=1&mock=true"]
)
def test_an_unusable_report_is_accepted_so_that_it_does_not_come_back(rig, fields):
    assert (statuses(rig, request(f"id={ID}&{fields}")), rig.centre.of(Fix)) == ([200], [])


def test_an_unknown_phone_is_refused_and_shown(rig):
    assert statuses(rig, request("id=taxi7&lat=1&lon=1"), request("lat=1&lon=1")) == [400, 400]
    assert rig.centre.heard == [Unknown("taxi7", "OsmAnd from 127.0.0.1")]


def test_sos_is_an_emergency(rig):
    assert statuses(rig, request(f"{FIELDS}&alarm=sos")) == [200]
    assert [change.raised for change in rig.centre.of(AlarmChanged)] == [True, False]


def test_an_oversized_request_is_refused(rig):
    assert statuses(rig, request(FIELDS, "x" * 40_000)) == [413]


@given(st.binary(max_size=60), st.text(max_size=20).map(json.dumps))
def test_no_bytes_do_harm(junk, text):
    rig = Rig()
    statuses(rig, junk or b"\n", request(FIELDS))
    body = f'{{"device_id": "{ID}", "location": {{"timestamp": {text}, "coords": {{"latitude": {text}}}}}}}'
    assert statuses(rig, request(body=body, content_type="application/json")) == [200]
    assert rig.desk.counts["errors"] == 0
