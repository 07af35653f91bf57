"""Selects, rates and explains linear guides."""

__version__ = "0.1.0"
