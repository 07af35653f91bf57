"""The glossary and the lessons."""
