"""The three planners of Zhang et al., §7."""
