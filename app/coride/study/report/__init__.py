"""From an evaluation to its findings, and from those to a page, tables and maps."""
