"""Rules as data, fired by durable-rules."""
