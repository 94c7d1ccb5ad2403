"""Steel grades and national annexes."""
