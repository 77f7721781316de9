"""The app around the core. Nothing here is a public interface but the command."""
