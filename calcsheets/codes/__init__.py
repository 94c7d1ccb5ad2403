"""The standards' formulas, in their own symbols, on plain floats in N and mm."""
