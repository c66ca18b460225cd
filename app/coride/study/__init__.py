"""What pooling does on recorded trips."""
