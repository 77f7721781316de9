"""Text in: numbers and units as people type them."""
