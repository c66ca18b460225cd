"""What a virtual box's camera sees and its microphone hears: a test card, and a tone."""

import io
import math
import wave

_ACROSS, _DOWN, _RATE = 40, 30, 8000


def grey_card(number: int) -> bytes:
    """A grey JPEG of 320 by 240. Each block of 8 by 8 is of one shade, so only its first coefficient is coded."""
    bits, last = "", 0
    for row in range(_DOWN):
        for column in range(_ACROSS):
            shade = (column * 6 + number * 16) % 256 if (row + column) % 2 else row * 8
            step, last = shade - 128 - last, shade - 128
            size = abs(step).bit_length()
            bits += f"{size:04b}" + (f"{step if step > 0 else step + 2**size - 1:0{size}b}" if size else "") + "0"
    bits += "1" * (-len(bits) % 8)
    segments = (
        (0xDB, bytes([0] + [8] * 64)),
        (0xC0, bytes([8]) + (8 * _DOWN).to_bytes(2) + (8 * _ACROSS).to_bytes(2) + bytes([1, 1, 0x11, 0])),
        (0xC4, bytes([0x00, 0, 0, 0, 12] + [0] * 12 + list(range(12)))),  # each size is its own code of four bits
        (0xC4, bytes([0x10, 1] + [0] * 15 + [0])),  # the only other code is the end of a block
        (0xDA, bytes([1, 1, 0, 0, 63, 0])),
    )
    head = b"".join(bytes([0xFF, marker]) + (len(body) + 2).to_bytes(2) + body for marker, body in segments)
    return b"\xff\xd8" + head + int(bits, 2).to_bytes(len(bits) // 8).replace(b"\xff", b"\xff\x00") + b"\xff\xd9"


def tone(seconds: int) -> bytes:
    second = bytes(128 + round(40 * math.sin(2 * math.pi * 440 * at / _RATE)) for at in range(_RATE))
    with wave.open(file := io.BytesIO(), "wb") as sound:
        sound.setparams((1, 1, _RATE, 0, "NONE", ""))
        sound.writeframes(second * seconds)
    return file.getvalue()
