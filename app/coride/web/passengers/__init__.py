"""What the public is shown and may do. Nothing here tells of another rider."""
