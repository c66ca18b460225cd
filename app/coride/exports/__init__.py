"""Plans as files for other programs: CSV, GeoJSON, and a map for a browser."""
