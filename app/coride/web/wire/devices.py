"""The bodies of the routes for devices."""

from dataclasses import dataclass

from coride.model.errors import InputError
from coride.taxibox.instructions import OperatorInstruction, Question, TakeAudio, TakePhoto, Text


@dataclass(frozen=True)
class Named:
    id: str


@dataclass(frozen=True)
class Instruct:
    device: str
    text: Text | None = None
    question: Question | None = None
    photo: TakePhoto | None = None
    audio: TakeAudio | None = None

    @classmethod
    def of(cls, device: str, instruction: OperatorInstruction) -> "Instruct":
        field = {Text: "text", Question: "question", TakePhoto: "photo", TakeAudio: "audio"}[type(instruction)]
        return cls(device, **{field: instruction})  # type: ignore[arg-type]

    @property
    def instruction(self) -> OperatorInstruction:
        given = [each for each in (self.text, self.question, self.photo, self.audio) if each is not None]
        if len(given) != 1:
            raise InputError("give one of text, question, photo and audio")
        return given[0]
