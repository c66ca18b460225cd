"""Planning ahead: the carpools of least mileage for requests that are all known. `planners.solve` is the way in."""
