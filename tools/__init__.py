"""Scripts for the maintainers, run through make."""
