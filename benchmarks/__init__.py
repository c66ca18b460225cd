"""Speed and quality measurements. Run them from the project's root, alone on the machine."""
