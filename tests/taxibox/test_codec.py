from functools import reduce
from itertools import pairwise
from operator import xor

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from coride.taxibox.alarms import Alarm
from coride.taxibox.codec import kinds
from coride.taxibox.codec.blocks import Nested, layout
from coride.taxibox.codec.catalogue import MESSAGES, decode, encode
from coride.taxibox.codec.describing import describe
from coride.taxibox.codec.frames import MAX_WIRE, Frame, Splitter, pack, received, unpack
from coride.taxibox.codec.meaning import Whereabouts, alarms_in, position_of, whereabouts
from coride.taxibox.codec.messages.media import MEDIA_PREFIX, MediaData
from coride.taxibox.codec.messages.positions import Position, Report
from coride.taxibox.codec.messages.talk import ShowText
from coride.taxibox.codec.pieces import MAX_UNFINISHED, MAX_UPLOAD, Budget, TooMuch, Uploads, whole_frame
from coride.taxibox.codec.standard import JT808_2013, JT808_2019, JT905, Malformed, Standard
from coride.taxibox.codec.text import Chars, portions

DEVICE = "013800000001"
LAYOUTS = [(message, standard) for message in MESSAGES for standard in message.ids]


def values(kind, standard):
    """Any value that a kind of field can carry."""
    match kind:
        case kinds.Int(size, signed):
            return st.binary(min_size=size, max_size=size).map(lambda data: int.from_bytes(data, signed=signed))
        case kinds.Digits(size):
            return st.binary(min_size=size, max_size=size).map(bytes.hex)
        case kinds.Bcd(size):
            return st.integers(0, 100**size - 1)
        case Chars(width):
            return st.text("a7 ~}粤é", max_size=width // 3 if width else 8)
        case kinds.Rest():
            return st.binary(max_size=12)
        case kinds.Sized(_, inner) | kinds.Maybe(inner):
            return values(inner, standard)
        case kinds.Counted(_, inner) | kinds.Repeated(inner):
            return st.lists(values(inner, standard), max_size=3).map(tuple)
        case Nested(block):
            fields = {name: values(each, standard) for name, each in layout(block, standard) if name != "tail"}
            return st.builds(block, **fields)


@pytest.mark.parametrize("message", MESSAGES, ids=lambda message: message.__name__)
@settings(max_examples=6, suppress_health_check=[HealthCheck.too_slow])
@given(data=st.data())
def test_every_message_survives_a_round_trip(message, data):
    for standard in message.ids:
        sent = data.draw(values(Nested(message), standard))
        (frame,) = encode(sent, standard, DEVICE.zfill(standard.id_digits), data.draw(st.integers(0, 0xFFFF)))
        assert unpack(pack(frame), standard) == frame
        read = decode(frame)
        if type(read) is not message:  # two layouts share this id, and these bytes fit both
            assert issubclass(message, type(read))
            assert encode(read, standard, frame.device, frame.serial) == [frame]
            read = Nested(message).read(kinds.Cursor(frame.body, standard))
        assert read == sent


@settings(max_examples=400)
@given(st.sampled_from(LAYOUTS), st.binary(max_size=40) | st.binary(min_size=60, max_size=160))
def test_any_body_is_read_or_called_malformed(chosen, body):
    message, standard = chosen
    described = describe(Frame(standard, message.ids[standard], DEVICE, 0, body), extension=True)
    assert ("fields" in described) != ("malformed" in described)


@given(st.lists(st.tuples(st.binary(max_size=30), st.binary(max_size=30)), max_size=5), st.data())
def test_frames_are_found_among_any_bytes_in_any_chunks(parts, data):
    frames = [Frame(JT808_2013, 0x0900, DEVICE, serial, body) for serial, (_, body) in enumerate(parts)]
    stream = b"".join(junk + pack(frame) for (junk, _), frame in zip(parts, frames, strict=True))
    cuts = [0, *sorted(data.draw(st.lists(st.integers(0, len(stream))))), len(stream)]
    splitter = Splitter()
    wires = [wire for start, end in pairwise(cuts) for wire in splitter.feed(stream[start:end])]
    found = [received(wire, JT808_2013) for wire in wires]
    assert [frame for frame in found if frame and frame.device == DEVICE] == frames


def test_an_endless_frame_is_dropped_and_the_next_is_read():
    splitter, good = Splitter(), pack(Frame(JT905, 2, DEVICE, 1))
    assert splitter.feed(b"\x7e" + b"x" * MAX_WIRE) == splitter.feed(b"x" * 10 * MAX_WIRE) == []
    assert splitter.feed(good) == [good[1:-1]]


@pytest.mark.parametrize(("check", "escaped"), [(0x7D, "7d01"), (0x7E, "7d02")])
def test_the_check_byte_is_escaped(check, escaped):
    frame = Frame(JT905, 2, DEVICE, check ^ reduce(xor, bytes.fromhex("0002" + DEVICE)))
    assert pack(frame).hex().endswith(escaped + "7e")
    assert unpack(pack(frame), JT905) == frame


def test_7d_before_02_is_not_taken_for_7e():
    wire = pack(Frame(JT905, 0x0B11, DEVICE, 0, bytes.fromhex("307e087d0255")))
    assert "307d02087d010255" in wire.hex()
    assert unpack(wire, JT905).body.hex() == "307e087d0255"


@pytest.mark.parametrize("standard", Standard)
def test_a_position_to_the_south_and_west_keeps_its_signs_and_alarms(standard):
    where = Whereabouts(-33.45, -70.66, 12.5, 270, fixed=True, hired=True)
    position = position_of(where, {Alarm.EMERGENCY, Alarm.POWER_LOST}, "260105083000", standard)
    assert whereabouts(position, standard) == pytest.approx(where)
    assert alarms_in(Report(position=position), standard, False) == {Alarm.EMERGENCY, Alarm.POWER_LOST}


def test_the_standards_differ_in_units_and_in_the_meaning_of_the_fix_bit():
    position = Position(status=0, lat=13_500_000, lon=68_400_000, heading=45)
    assert whereabouts(position, JT905)[:5] == (22.5, 114.0, 0, 90, True)
    assert whereabouts(position, JT808_2019)[:5] == (13.5, 68.4, 0, 45, False)


def test_long_text_is_never_cut_inside_a_character():
    parts = portions("a" + "深圳" * 300, 498)
    assert "".join(parts) == "a" + "深圳" * 300
    assert [len(part.encode("gbk")) for part in parts] == [497, 498, 206]


def test_a_value_that_its_field_cannot_carry_is_refused():
    with pytest.raises(Malformed, match="256 does not fit"):
        encode(ShowText(flags=256, text=""), JT905, DEVICE, 0)


def test_a_prefix_that_is_repeated_in_every_piece_is_dropped():
    photo = MediaData(media_id=1, media_type=0, format=0, position=Position(), data=bytes(range(250)) * 9)
    first, *later = encode(photo, JT808_2013, DEVICE, 0xFFFF)
    uploads = Uploads(Budget())
    for frame in [first, *(frame._replace(body=first.body[:MEDIA_PREFIX] + frame.body) for frame in later)]:
        upload = uploads.add_frame(frame, 0)
    assert decode(whole_frame(first, upload)) == photo


def test_unfinished_uploads_are_limited_in_number_size_and_age():
    budget = Budget(10_000)
    uploads = Uploads(budget)
    with pytest.raises(TooMuch):
        uploads.add("huge", MAX_UPLOAD + 1, 0, b"x", 0, numbered=False)
    with pytest.raises(TooMuch):
        uploads.add("over the fleet's budget", 20_000, 0, b"x" * 10_001, 0, numbered=False)
    for name in range(MAX_UNFINISHED):
        uploads.add(name, 10, 0, b"x", 0, numbered=False)
    with pytest.raises(TooMuch):
        uploads.add("one more", 10, 0, b"x", 0, numbered=False)
    uploads.expire(121)
    assert (uploads.open, budget.left) == ({}, 10_000)
