"""Judge answers, and find the slip behind a wrong one by solving again with it."""
