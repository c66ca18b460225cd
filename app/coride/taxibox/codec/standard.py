"""The three standards. They share their framing, and many message ids with different bodies."""

from enum import StrEnum


class Standard(StrEnum):
    JT905 = "jt905"
    JT808_2013 = "jt808-2013"
    JT808_2019 = "jt808-2019"

    @property
    def id_digits(self) -> int:
        return 20 if self is JT808_2019 else 12


JT905, JT808_2013, JT808_2019 = Standard


class Malformed(ValueError):
    """Bytes that are not what they claim to be, or a value that its field cannot carry."""
