"""The public frames, against the values that their own sources assert."""

import json
from datetime import datetime

import pytest

from coride.taxibox.codec.catalogue import decode, encode
from coride.taxibox.codec.describing import describe
from coride.taxibox.codec.frames import pack, unpack
from coride.taxibox.codec.standard import Standard

OUR_NAMES = {
    "lat_raw": "lat", "lon_raw": "lon", "speed_raw": "speed", "heading_raw": "heading", "dev_type": "device_type",
    "hw": "hardware", "sw": "firmware", "vendor": "maker", "answer": "choice", "batch_type": "backfill",
    "event": "cause", "save": "store", "k": "meter_constant", "total_trips": "lifetime_trips", "pay_type": "payment",
    "signoff_type": "forced", "trip_no": "trip_number", "data_type": "packing", "on_time": "began",
    "off_time": "ended", "board_time": "boarded", "pickup_lon_raw": "pickup_lon", "pickup_lat_raw": "pickup_lat",
    "dest_lon_raw": "destination_lon", "dest_lat_raw": "destination_lat", "shift_km": "distance",
    "hired_km": "hired_distance", "between_km": "between_shifts", "total_km": "lifetime_distance",
    "total_hired_km": "lifetime_hired_distance", "empty_km": "empty_distance", "trip_km": "distance",
    "unit_price": "unit_price_cents",
}  # fmt: skip
IN_ONE_MESSAGE = {
    0x0302: {"reply_serial": "question", "question_id": "question"},
    0x0702: {"driver": "certificate"},
    0x0704: {"n": "count"},
    0x0800: {"reason": "asked_by"},
    0x0805: {"ids": "media_ids"},
    0x8003: {"reply_serial": "first_serial", "ids": "pieces", "n": "pieces"},
    0x8105: {"text": "arguments"},
    0x8106: {"ids": "wanted"},
    0x8202: {"duration": "extent"},
    0x8203: {"reply_serial": "alarm_serial"},
    0x8400: {"flags": "listen_in"},
    0x8800: {"ids": "missing", "n": "missing"},
    0x8804: {"command": "start", "duration": "seconds"},
}
IN_TENTHS = {"takings", "card_takings", "surcharge", "fare", "fee"}
ITEMS = {"odometer_raw": 0x01, "fuel_raw": 0x02, "satellites": 0x31}
TIME_DIGITS = {"began": "%Y%m%d%H%M", "ended": "%Y%m%d%H%M", "boarded": "%y%m%d%H%M"}


@pytest.fixture(scope="module")
def samples(shared):
    lines = (shared / "taxibox" / "frames.jsonl").read_text(encoding="utf-8").splitlines()
    samples = [json.loads(line) for line in lines]
    for sample in samples:
        sample["frame"] = unpack(bytes.fromhex(sample["hex"]), Standard(sample["protocol"].removesuffix("-2014")))
    return samples


def flat(fields):
    """Nested blocks' fields beside their parent's."""
    nested = [flat(value) for value in fields.values() if isinstance(value, dict)]
    return {name: value for block in [*nested, fields] for name, value in block.items()}


def disagreements(stated, fields, message_id):
    for name, value in stated.items():
        ours = IN_ONE_MESSAGE.get(message_id, {}).get(name) or OUR_NAMES.get(name, name)
        found = fields.get(ours)
        if name == "positions":
            for each, report in zip(value, fields.get("reports") or found, strict=True):
                yield from disagreements(each, flat(report), message_id)
            continue
        if name in ITEMS:
            found = next(int(item["value"], 16) for item in fields["items"] if item["id"] == ITEMS[name])
        elif name == "n" and isinstance(found, list):
            found = len(found)
        elif name in IN_TENTHS or name.endswith("_km") or name == "unit_price":
            value = round(float(value) * (100 if name == "unit_price" else 10))
        elif name.endswith("time") or name in ("start", "end"):
            value = datetime.fromisoformat(value).strftime(TIME_DIGITS.get(ours, "%y%m%d%H%M%S"))
        elif name == "device":  # some sources drop the padding
            value = value.zfill(len(found))
        if str(found) != str(value):
            yield name, value, found


def test_each_decodes_to_its_stated_values(samples):
    wrong = []
    for sample in samples:
        described = describe(sample["frame"])
        assert (described["message"], described["direction"]) == (sample["message"], sample["direction"])
        assert sample["protocol"].startswith(described["protocol"])
        fields = flat(described["fields"]) | {name: described[name] for name in ("device", "serial")}
        wrong += [(sample["hex"], *each) for each in disagreements(sample["fields"], fields, sample["frame"].id)]
    assert len(samples) >= 184
    assert wrong == []


def test_each_encodes_back_to_its_bytes(samples):
    for sample in samples:
        frame = sample["frame"]
        (again,) = encode(decode(frame), frame.standard, frame.device, frame.serial)
        assert pack(again._replace(version=frame.version, piece=frame.piece)).hex() == sample["hex"].lower()


def test_captures_from_devices_give_plausible_positions(samples):
    captures = [describe(sample["frame"]) for sample in samples if sample["from"] == "device"]
    positions = [position for capture in captures for position in capture["positions"]]
    assert len(positions) >= len(captures) > 10
    for position in positions:
        assert abs(position["lat"]) < 70
        assert abs(position["lon"]) <= 180
        assert (position["lat"] and position["lon"]) or not position["fixed"]  # with no fix, a device may send 0, 0
        assert position["speed"] < 60
        assert "2010" < position["time"] < "2030"
