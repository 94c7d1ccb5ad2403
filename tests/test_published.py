"""Worked examples from the lectures and from books."""

import pytest
from pytest import approx

from tools import published


@pytest.mark.parametrize("example", published.EXAMPLES, ids=lambda example: example["source"])
def test_agrees_with_the_book(example):
    assert published.worked(example).ok == example.get("ok", True)
    for figure in published.figures(example):
        assert figure.ours == approx(figure.right, rel=example.get("tolerance", 0.005)), figure.name
        if figure.fault:
            assert abs(figure.ours - figure.right) < abs(figure.ours - figure.printed) / 5, figure.name
