"""The alarms that a box can raise."""

from enum import StrEnum


class Alarm(StrEnum):
    EMERGENCY = "emergency"
    ALCOHOL = "alcohol"
    SMOKE = "smoke"
    CRASH = "crash"
    POWER_LOST = "power lost"
