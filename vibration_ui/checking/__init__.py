"""The Check and Practice pages."""
