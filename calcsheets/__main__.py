"""python -m calcsheets."""

from calcsheets.cli.main import run

run()
