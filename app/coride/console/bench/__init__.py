"""The Bench workspace: one box on a serial port, set up and tested."""
