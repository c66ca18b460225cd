"""The manual's frames, tables and defaults are the product's."""

import re
from pathlib import Path

from coride.cli.box.decoding import flattened
from coride.taxibox.bridge.setup import Setup, read_setup
from coride.taxibox.codec.catalogue import MESSAGES, decode, encode
from coride.taxibox.codec.describing import describe
from coride.taxibox.codec.frames import pack, unpack
from coride.taxibox.codec.messages import extension
from coride.taxibox.codec.standard import JT905
from coride.taxibox.settings import SETTINGS

DOCS = Path(__file__).parents[2] / "docs"
PROTOCOL = (DOCS / "taxibox-protocol.md").read_text(encoding="utf-8")


def test_every_message_of_the_extension_has_an_example_that_holds():
    shown = set()
    for stated, digits in re.findall(r"^# (message=.*)\n(\w+)$", PROTOCOL, re.MULTILINE):
        frame = unpack(bytes.fromhex(digits), JT905)
        fields = set(flattened(describe(frame, extension=True)))
        assert {tuple(pair.split("=")) for pair in stated.split(", ")} <= fields
        assert pack(*encode(decode(frame), JT905, frame.device, frame.serial)).hex().upper() == digits
        shown.add(type(decode(frame)))
    assert shown > {message for message in MESSAGES if message.__module__ == extension.__name__}


def test_every_setting_is_listed():
    for each in SETTINGS.values():
        allowed = str(each.allowed).removeprefix("a whole number from ")
        assert f"| `{each.name}` | `{each.jt905:04X}` | `{each.jt808:04X}` | {allowed} | {each.default} |" in PROTOCOL


def test_the_gateways_file_shows_the_defaults(tmp_path):
    example = re.search(r"```toml\n(.*?)```", (DOCS / "taxibox.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    (tmp_path / "gateway.toml").write_text(example)
    setup, usual = read_setup(tmp_path), Setup()
    assert setup.model_fields_set == Setup.model_fields.keys()
    assert {name for name, value in setup if value != getattr(usual, name)} == {"zone", "devices"}
