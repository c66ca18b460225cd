"""The rules of a valid carpool, and the planners that keep to them."""
