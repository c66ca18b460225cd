"""The running dispatch service: commands in, snapshots out."""
