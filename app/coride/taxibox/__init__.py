"""The device in each taxi: its frames, the gateway that it reports to, the bench, and a virtual one."""
