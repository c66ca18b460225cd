"""Finding, naming and saving places."""
