"""A console's link to a centre on another machine."""
