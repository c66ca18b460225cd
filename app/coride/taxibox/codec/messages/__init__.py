"""Every message that we support, declared as data. Numbers are in the units of the wire."""
