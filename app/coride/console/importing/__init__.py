"""The import dialog: what coRide makes of a file of trips or taxis, before it is used."""
