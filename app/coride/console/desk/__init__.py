"""The selected request, and all that an operator can do about it."""
