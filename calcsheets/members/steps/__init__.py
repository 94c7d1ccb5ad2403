"""Runs of steps that several member types share."""
