"""The Qt console. It shows snapshots and sends commands, and decides nothing."""
