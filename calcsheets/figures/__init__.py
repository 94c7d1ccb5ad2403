"""The drawings on the sheets, as format-neutral shapes and labels."""
