"""Photos and audio."""

from collections.abc import Sequence

from coride.taxibox.codec.messages import media
from coride.taxibox.gateway.inbound.heard import Handler, Heard, digest
from coride.taxibox.gateway.inbound.stock import noted
from coride.taxibox.gateway.outbox import LIFETIME
from coride.taxibox.reports import Media, Record

_UNKNOWN = "application/octet-stream"
_FORMATS = dict(enumerate(["image/jpeg", "image/tiff", "audio/mpeg", "audio/wav", "video/x-ms-wmv"]))
_IMAGE_MARKS = {media.JPEG_START: "image/jpeg"}
_AUDIO_MARKS = {b"RIFF": "audio/wav", b"#!AMR": "audio/amr", b"ID3": "audio/mpeg"}
_MOST_METADATA = 512


def _whole(message: media.MediaData, heard: Heard) -> Sequence[Record]:
    key, time = heard.key("media", digest(heard.frame.body)), heard.device.time_of(message.position.time)
    return [Media(heard.device.name, key, time, _FORMATS.get(message.format, _UNKNOWN), message.data)]


def _piece(message: media.ImagePiece | media.AudioPiece, heard: Heard) -> Sequence[Record]:
    device = heard.device
    # Some terminals count an image's pieces in its id.
    source, marks = (message.channel, _IMAGE_MARKS) if isinstance(message, media.ImagePiece) else (-1, _AUDIO_MARKS)
    name = source, message.asked_by, message.size
    upload = device.uploads.add(name, message.size, message.offset, message.data, device.desk.ticks(), numbered=False)
    if upload is None or not upload.complete:
        return ()
    heard.completes, data = name, upload.joined()
    key = heard.key("media", message.asked_by, digest(data))
    # The file follows metadata whose length no source settles.
    starts = [(data.find(mark, 0, _MOST_METADATA), mime_type) for mark, mime_type in marks.items()]
    start, mime_type = min((found for found in starts if found[0] >= 0), default=(0, _UNKNOWN))
    return [Media(device.name, key, heard.now, mime_type, data[start:])]


def _found(message: media.AudioFound, heard: Heard) -> Sequence[Record]:
    if message.media_ids:
        fetch = media.FetchFile(media_type=media.AUDIO, media_id=message.media_ids[-1])
        heard.device.outbox.put("fetch", fetch, LIFETIME)
    return ()


HANDLERS: dict[type, Handler] = {
    media.MediaEvent: noted,
    media.MediaData: _whole,
    media.ImagePiece: _piece,
    media.AudioPiece: _piece,
    media.AudioFound: _found,
}
