"""Eurocode 3, first generation: EN 1993-1-1:2005, EN 1993-1-5:2006 and EN 1993-1-8:2005."""
