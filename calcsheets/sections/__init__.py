"""Steel shapes, their properties and the catalogue."""
