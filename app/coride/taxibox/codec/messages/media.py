"""Photos and audio."""

from typing import Annotated

from coride.taxibox.codec.blocks import U8, U16, U32, Data, Message, Time
from coride.taxibox.codec.kinds import BYTE, DWORD, WORD, Counted, Maybe, Repeated
from coride.taxibox.codec.messages.positions import Position
from coride.taxibox.codec.messages.session import Answering

IMAGE, AUDIO = 0, 1
JPEG, WAV = 0, 3
JPEG_START = b"\xff\xd8\xff"


class Shoot(Message, both=0x8801):
    channel: U8 = 1
    count: U16 = 1
    interval: U16 = 0
    store: U8 = 0
    resolution: U8 = 1
    quality: U8 = 5
    brightness: U8 = 127
    contrast: U8 = 64
    saturation: U8 = 64
    chroma: U8 = 127


class Shot(Answering, jt808=0x0805, reply=True):
    result: U8
    media_ids: Annotated[tuple[int, ...] | None, Maybe(Counted(WORD, DWORD))] = None


class RecordAudio(Message, jt808=0x8804):
    start: U8 = 1
    seconds: U16
    store: U8 = 0
    rate: U8 = 0


class AboutMedia(Message):
    media_id: U32
    media_type: U8
    format: U8
    cause: U8 = 0
    channel: U8 = 1


class MediaEvent(AboutMedia, jt808=0x0800): ...


class MediaData(AboutMedia, jt808=0x0801):
    position: Position
    data: Data


MEDIA_PREFIX = 36
"""The bytes of `MediaData` before its file."""


class MediaResult(Message, jt808=0x8800, reply=True):
    media_id: U32
    missing: Annotated[tuple[int, ...] | None, Maybe(Counted(BYTE, WORD))] = None


class ImagePiece(Message, jt905=0x0800):
    asked_by: U16
    media_id: U32
    channel: U8
    size: U32
    offset: U32
    data: Data


class AudioPiece(Message, jt905=0x0806):
    asked_by: U16
    media_id: U32
    size: U32
    offset: U32
    data: Data


class FindImages(Message, jt905=0x8802):
    channel: U8
    reason: U8
    start: Time
    end: Time


class FindAudio(Message, jt905=0x8805):
    reason: U8 = 0
    start: Time
    end: Time


class Found(Answering):
    size: U32
    offset: U32 = 0
    media_ids: Annotated[tuple[int, ...], Repeated(DWORD)]


class ImagesFound(Found, jt905=0x0802, reply=True): ...


class AudioFound(Found, jt905=0x0805, reply=True): ...


class FetchFile(Message, jt905=0x8803):
    media_type: U8
    media_id: U32
    offset: U32 = 0
