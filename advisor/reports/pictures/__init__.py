"""SVG pictures drawn from a result."""
