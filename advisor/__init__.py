"""Selects, rates and explains linear guides. docs/python-api.md describes the names exported here."""

from advisor.api import Outcome, check, recommend
from advisor.errors import InputError

__all__ = ["InputError", "Outcome", "check", "recommend"]
