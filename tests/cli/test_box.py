import pytest

POSITION = "7e0200001c013800000001000700000001000000020157fa6006cb8080002800640010260105083000657e"


def test_decode_gives_a_frames_fields(coride):
    status, frame, _ = coride("box", "decode", POSITION, "--protocol", "jt808", "--json")
    (position,) = frame["positions"]
    assert (status, frame["message"], frame["device"], frame["serial"]) == (0, "0x0200", "013800000001", 7)
    assert (position["lat"], position["lon"], position["alarms"]) == (22.542944, 114.0, ["emergency"])


def test_decode_takes_hex_as_logs_print_it(coride):
    spaced = [f"0x{byte:02X}," for byte in bytes.fromhex(POSITION)[1:-1]]
    status, out, _ = coride("box", "decode", *spaced, "--protocol", "jt808")
    assert (status, "22.542944" in out) == (0, True)


@pytest.mark.parametrize(
    ("digits", "cause"),
    [("7e02zz", "'z' is not"), ("7e020", "whole bytes"), (POSITION[:-4] + "007e", "check byte is 00")],
)
def test_decode_says_what_is_wrong(coride, digits, cause):
    status, _, err = coride("box", "decode", digits, "--protocol", "jt808")
    assert (status, cause in err) == (2, True)
