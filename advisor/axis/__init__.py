"""The axis with its gaps filled: its motion, its loads, and what the rules say it needs."""
