"""The devices in the taxis: their alarms, sensors and meters, and the talk with their drivers."""
