"""From a case to a result: which parts to try, in what order, and what to say about the one that wins."""
