"""Speed and memory, measured beside a baseline. Run with `python run.py benchmark`."""
