"""Physics: pure functions, with no knowledge of parts or rules."""
