"""Reading what people write: quantities, case files and tables."""
