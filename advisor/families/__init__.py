"""One module for each family of guide, behind the interface in guide.py."""
