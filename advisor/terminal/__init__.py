"""The consultation on a terminal or a pipe."""
