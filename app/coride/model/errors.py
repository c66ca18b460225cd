"""The error that users are shown."""


class InputError(Exception):
    """Something that the user gave us cannot be used. The message names what, where and why."""
