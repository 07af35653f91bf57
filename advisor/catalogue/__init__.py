"""The makers' tables: what can be ordered, and what it is called."""
