"""A box's GPS, sensors, power and emergency button, and the alarms that follow from them."""

import math
from dataclasses import dataclass, field

from coride.model.geo import LatLon
from coride.taxibox.alarms import Alarm
from coride.taxibox.codec.blocks import Nested
from coride.taxibox.codec.meaning import ITEM_ALARMS, Whereabouts, position_of
from coride.taxibox.codec.messages.extension import ALARMS_ITEM, SENSORS_ITEM, Check, SensorValues
from coride.taxibox.codec.messages.positions import Item, Report
from coride.taxibox.codec.points import values_of
from coride.taxibox.codec.standard import Standard
from coride.taxibox.codec.times import time_digits
from coride.taxibox.distance import offset
from coride.taxibox.reports import Readings
from coride.taxibox.settings import Values

AT_REST = Readings(alcohol=0, smoke=0, acceleration=(0, 0, 1), battery=100)
_LOW_BATTERY = 20


@dataclass
class Instruments:
    position: LatLon
    heading: float = 0
    speed: float = 0
    odometer: float = 0
    has_fix: bool = True
    has_power: bool = True
    readings: Readings = AT_REST
    held: set[Alarm] = field(default_factory=set)
    """An emergency or a crash, until the centre ends it."""
    alarms: frozenset[Alarm] = frozenset()

    @property
    def fix(self) -> LatLon | None:
        return self.position if self.has_fix else None

    def move(self, position: LatLon, speed: float) -> None:
        east, north = offset(self.position, position)
        if east or north:
            self.heading = math.degrees(math.atan2(east, north)) % 360
        self.position, self.speed, self.odometer = position, speed, self.odometer + math.hypot(east, north)

    def review(self, settings: Values) -> bool:
        """True if the alarms have changed."""
        values, before = values_of(self.readings), self.alarms
        if math.hypot(values.forward, values.left, values.up) >= int(settings["crash_limit"]):
            self.held.add(Alarm.CRASH)
        causes = {
            Alarm.ALCOHOL: values.alcohol >= int(settings["alcohol_limit"]),
            Alarm.SMOKE: values.smoke >= int(settings["smoke_limit"]),
            Alarm.POWER_LOST: not self.has_power,
        }
        self.alarms = frozenset(self.held | {alarm for alarm, holds in causes.items() if holds})
        return self.alarms != before

    def report(self, alarms: set[Alarm], hired: bool, now: float, standard: Standard) -> Report:
        lat, lon = self.fix or LatLon(0, 0)
        where = Whereabouts(lat, lon, self.speed, int(self.heading), self.has_fix, hired)
        items = [Item(id=SENSORS_ITEM, value=Nested(SensorValues).write(values_of(self.readings), standard))]
        if bits := sum(ITEM_ALARMS.get(alarm, 0) for alarm in alarms):
            items.append(Item(id=ALARMS_ITEM, value=bytes([bits])))
        return Report(position=position_of(where, alarms, time_digits(int(now)), standard), items=tuple(items))

    def checks(self) -> list[Check]:
        battery = self.readings.battery or 0
        sensors = {"alcohol sensor": Alarm.ALCOHOL, "smoke sensor": Alarm.SMOKE, "accelerometer": Alarm.CRASH}
        return [
            Check(part="GPS", passed=self.has_fix, detail=str(self.fix or "no fix")),
            Check(
                part="power", passed=self.has_power, detail="from the taxi" if self.has_power else "from the battery"
            ),
            Check(part="battery", passed=battery >= _LOW_BATTERY, detail=f"{battery}%"),
            *(
                Check(part=part, passed=alarm not in self.alarms, detail="in alarm" if alarm in self.alarms else "")
                for part, alarm in sensors.items()
            ),
        ]
