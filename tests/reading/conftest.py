import pytest

from advisor.reading.keys import load_vocabulary


@pytest.fixture(scope="session")
def vocabulary():
    return load_vocabulary()
