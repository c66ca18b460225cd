"""From OpenStreetMap, GraphML or CSV files to a city. `source.read_source` is the way in."""
