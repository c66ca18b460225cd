"""The exchange with an admitted device: each frame to its handler, and each reply when it is due."""

from collections.abc import Sequence
from datetime import UTC
from functools import partial

from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.catalogue import calls_for_reply, declared_as, decode
from coride.taxibox.codec.channel import Channel, general_reply
from coride.taxibox.codec.frames import Frame
from coride.taxibox.codec.messages.extension import Extended
from coride.taxibox.codec.messages.media import MediaData, MediaResult
from coride.taxibox.codec.messages.session import Answering, AskTime, GiveTime, PlatformMisses, Result
from coride.taxibox.codec.pieces import TooMuch, Uploads, key_of, whole_frame
from coride.taxibox.codec.standard import Malformed
from coride.taxibox.codec.times import time_digits
from coride.taxibox.gateway.device import Device
from coride.taxibox.gateway.inbound import HANDLERS, Heard, UnknownSubject
from coride.taxibox.gateway.wording import Listener
from coride.taxibox.reports import Connected, Record

_CHASE_AFTER = 5
"""Seconds without a piece, after which the missing ones are asked for."""


class Conversation:
    def __init__(self, device: Device, channel: Channel, extension: bool, link: str) -> None:
        self._device, self._channel, self._extension = device, channel, extension
        self._pieces = Uploads(device.desk.budget)  # they are named by serials, which a new connection may use again
        self._last_media: tuple[object, MediaResult] | None = None
        device.arrive(Connected(device.name, extension, link))
        device.scheduler.withhold()
        device.outbox.connect(channel, Listener(channel.standard, extension, device.quirks))
        device.scheduler.deliver(afresh=True)

    def take(self, frame: Frame) -> None:
        try:
            self._take(frame)
        except Malformed:
            self._device.desk.counts["malformed"] += 1
            self._reply(frame, Result.MALFORMED)
        except (UnknownSubject, TooMuch):
            self._reply(frame, Result.FAILED)

    def end(self) -> None:
        self._pieces.clear()

    def chase(self, ticks: float) -> None:
        self._pieces.expire(ticks)
        for key, upload in self._pieces.open.items():
            if not (upload.complete or upload.chased) and ticks - upload.touched >= _CHASE_AFTER:
                assert isinstance(key, tuple)
                upload.chased, missing = True, tuple(upload.missing[:255])
                if key[0] == MediaData.ids[self._channel.standard] and 0 in upload.pieces:
                    self._channel.post(MediaResult(media_id=int.from_bytes(upload.pieces[0][:4]), missing=missing))
                else:
                    self._channel.post(PlatformMisses(first_serial=key[1], pieces=missing))

    def _take(self, frame: Frame) -> None:
        declared = declared_as(frame)
        if not self._understands(declared) or frame.encryption:
            self._reply(frame, Result.UNSUPPORTED)
        elif whole := self._joined(frame) if frame.piece else frame:
            message = decode(whole)
            assert message
            if isinstance(message, Answering):
                self._channel.settle(message)
            heard = Heard(self._device, whole, self._extension)
            records: Sequence[Record] = HANDLERS[type(message)](message, heard) if type(message) in HANDLERS else ()
            if records:
                self._device.keeper.keep(records, partial(self._acknowledge, frame, message, heard))
            else:
                self._acknowledge(frame, message, heard, True)

    def _understands(self, declared: type[Message] | None) -> bool:
        if declared is None or (issubclass(declared, Extended) and not self._extension):
            return False
        return declared in HANDLERS or declared.is_reply or declared is AskTime

    def _joined(self, frame: Frame) -> Frame | None:
        upload = self._pieces.add_frame(frame, self._device.desk.ticks())
        if upload and upload.complete:
            return whole_frame(frame, upload)
        self._reply(frame, Result.OK)
        if upload is None and self._last_media and self._last_media[0] == key_of(frame):
            self._channel.post(self._last_media[1])
        return None

    def _acknowledge(self, frame: Frame, message: Message, heard: Heard, stored: bool) -> None:
        if not stored:  # a device may take "failed" as final, but after silence it tries again
            self._device.desk.counts["not stored"] += 1
            return
        if heard.completes:
            self._device.uploads.finish(heard.completes)
        if frame.piece:
            self._pieces.finish(key_of(frame))
        if frame.piece or not isinstance(message, AskTime | MediaData):
            self._reply(frame, Result.OK)
        if isinstance(message, AskTime):
            self._channel.post(GiveTime(utc=time_digits(heard.now, UTC)))
        elif isinstance(message, MediaData):
            self._last_media = frame.piece and key_of(frame), MediaResult(media_id=message.media_id)
            self._channel.post(self._last_media[1])

    def _reply(self, frame: Frame, result: Result) -> None:
        if calls_for_reply(frame):
            self._channel.post(general_reply(frame, result))
