"""What a box does about each frame that it gets, from a gateway or from the bench."""

import itertools
from collections import deque
from collections.abc import Iterator
from dataclasses import replace

from coride.model.errors import InputError
from coride.taxibox import settings
from coride.taxibox.codec.blocks import Message
from coride.taxibox.codec.catalogue import calls_for_reply, decode
from coride.taxibox.codec.channel import Channel, general_reply
from coride.taxibox.codec.frames import Frame
from coride.taxibox.codec.messages import control, extension, media, positions, session, talk
from coride.taxibox.codec.messages.session import Answering, Result
from coride.taxibox.codec.pieces import Budget, TooMuch, Uploads, key_of, whole_frame
from coride.taxibox.codec.points import point_of, values_of
from coride.taxibox.codec.standard import JT905, Malformed
from coride.taxibox.codec.times import unix_time
from coride.taxibox.instructions import MAX_AUDIO_SECONDS
from coride.taxibox.virtual.box import Box
from coride.taxibox.virtual.recordings import grey_card, tone

_PIECE = 900
_ONCE_ONLY = talk.ShowText, talk.Ask, media.Shoot, media.RecordAudio, media.FetchFile
"""A repeat of any other does no harm."""


class Listener:
    def __init__(self, box: Box) -> None:
        self._box, self._pieces = box, Uploads(Budget())
        self._recent: deque[Frame] = deque(maxlen=32)
        self._media_ids, self._audio_seconds = itertools.count(1), 1

    def take(self, frame: Frame, channel: Channel) -> None:
        if frame.goes_up or frame.device != channel.device:
            return
        message: Message | None = None
        try:
            whole = self._joined(frame) if frame.piece else frame
            message = whole and decode(whole)
            if isinstance(message, Answering):
                channel.settle(message)
            outcome = Result.OK if whole is None else self._outcome(message, whole)
        except Malformed:
            outcome = Result.MALFORMED
        except (InputError, TooMuch):
            outcome = Result.FAILED
        if calls_for_reply(frame):
            channel.post(general_reply(frame, outcome) if isinstance(outcome, Result) else outcome)
        if isinstance(message, control.Control) and outcome is Result.OK:  # only once it has answered
            self._box.reboot()

    def _joined(self, frame: Frame) -> Frame | None:
        self._pieces.expire(self._box.now())
        upload = self._pieces.add_frame(frame, self._box.now())
        if not (upload and upload.complete):
            return None
        self._pieces.finish(key_of(frame))
        return whole_frame(frame, upload)

    def _outcome(self, message: Message | None, frame: Frame) -> Result | Message:
        if isinstance(message, _ONCE_ONLY):
            if frame in self._recent:
                return Result.OK
            self._recent.append(frame)
        for handle in (self._work, self._service, self._record):
            if (outcome := handle(message, frame.serial)) is not None:
                return outcome
        return Result.UNSUPPORTED

    def _work(self, message: Message | None, serial: int) -> Result | None:
        box = self._box
        match message:
            case extension.SetSchedule():
                box.work.take(message)
                box.send_meters()
            case extension.PrintReceipt():
                box.work.print(message)
            case talk.ShowText(flags=flags, text=text):
                box.shown.extend([text] * bool(flags & talk.SHOW))
                box.spoken.extend([text] * bool(flags & talk.SPEAK))
            case talk.Ask():
                box.questions.append(message if box.standard is JT905 else replace(message, question_id=serial))
            case positions.EndEmergency() | positions.ConfirmAlarms():
                box.instruments.held.clear()
                box.review()
            case positions.ConfirmEmergency() | session.CheckLink():
                pass
            case _:
                return None
        return Result.OK

    def _service(self, message: Message | None, serial: int) -> Result | Message | None:
        box, standard = self._box, self._box.standard
        match message:
            case control.SetParameters():
                box.settings |= settings.edited(box.settings, settings.from_parameters(message.parameters, standard))
                box.review()
                return Result.OK
            case control.AskParameters() | control.AskAllParameters():
                every = settings.to_parameters(box.settings, settings.SETTINGS, standard)
                wanted = message.wanted if isinstance(message, control.AskParameters) else [each.id for each in every]
                chosen = tuple(parameter for parameter in every if parameter.id in wanted)
                return control.ParameterValues(reply_serial=serial, parameters=chosen)
            case control.Control(command=command) if command == control.FACTORY_RESET[standard]:
                box.settings |= settings.DEFAULTS
                box.instruments.held.clear()
                box.review()
                return Result.OK
            case control.Control(command=command) if command == control.REBOOT[standard]:
                return Result.OK
            case positions.AskPosition():
                report = box.instruments.report(set(box.instruments.alarms), box.work.is_hired, box.now(), standard)
                return positions.PositionAnswer(reply_serial=serial, report=report)
            case extension.TestSelf():
                return self._self_test(serial)
        return None

    def _self_test(self, serial: int) -> extension.SelfTested:
        box, instruments = self._box, self._box.instruments
        link = "no signal" if not box.has_signal else "signed in" if box.is_online else "not signed in"
        checks = *instruments.checks(), extension.Check(part="modem", passed=box.has_signal, detail=link)
        point, sensors = point_of(instruments.fix), values_of(instruments.readings)
        return extension.SelfTested(reply_serial=serial, point=point, sensors=sensors, checks=checks)

    def _record(self, message: Message | None, serial: int) -> Result | Message | None:
        match message:
            case media.Shoot():
                number = next(self._media_ids)
                self._box.uploads.add(*self._file(grey_card(number), number, serial, message.channel))
            case media.RecordAudio(start=1, seconds=seconds) if 0 < seconds <= MAX_AUDIO_SECONDS:
                self._box.uploads.add(*self._file(tone(seconds), next(self._media_ids), serial))
            case media.FindAudio():
                seconds = (unix_time(message.end) or 0) - (unix_time(message.start) or 0)
                self._audio_seconds = max(1, min(seconds, MAX_AUDIO_SECONDS))
                return media.AudioFound(reply_serial=serial, size=4, media_ids=(next(self._media_ids),))
            case media.FetchFile(media_type=media.AUDIO):
                self._box.uploads.add(*self._file(tone(self._audio_seconds), message.media_id, serial))
            case _:
                return None
        return Result.OK

    def _file(self, data: bytes, number: int, serial: int, camera: int | None = None) -> Iterator[Message]:
        """A photo if it is from a camera, and else audio."""
        box = self._box
        if box.standard is not JT905:
            kind, form = (media.AUDIO, media.WAV) if camera is None else (media.IMAGE, media.JPEG)
            position = box.instruments.report(set(), box.work.is_hired, box.now(), box.standard).position
            yield media.MediaData(media_id=number, media_type=kind, format=form, position=position, data=data)
            return
        for at in range(0, len(data), _PIECE):
            size, piece = len(data), data[at : at + _PIECE]
            if camera is None:
                yield media.AudioPiece(asked_by=serial, media_id=number, size=size, offset=at, data=piece)
            else:
                yield media.ImagePiece(
                    asked_by=serial, media_id=number, channel=camera, size=size, offset=at, data=piece
                )
