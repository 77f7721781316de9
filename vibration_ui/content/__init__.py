"""The words of the app: page descriptions, examples and demonstrations."""
