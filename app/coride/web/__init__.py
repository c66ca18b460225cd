"""The HTTP API, the page for passengers, and the link of a remote console."""
