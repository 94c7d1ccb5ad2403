"""From a sheet record to LaTeX, Typst, PDF, Markdown and plain text."""
