"""An operator overruling the dispatcher: edits, their previews, pins, undo and redo."""
