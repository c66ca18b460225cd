"""The centre's way of saying no."""


class Refused(Exception):
    """A command that was not carried out, with the reason for the operator."""
