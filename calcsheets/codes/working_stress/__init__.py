"""Reinforced concrete in flexure by the working stress method."""
