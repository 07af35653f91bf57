import doctest

import pytest

from advisor.mechanics import beam, life, loads, motion, stiffness
from advisor.text import display


@pytest.mark.parametrize("module", [beam, display, life, loads, motion, stiffness])
def test_the_examples_in_docstrings(module):
    failed, attempted = doctest.testmod(module)
    assert (failed, attempted > 0) == (0, True)
