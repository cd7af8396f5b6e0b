"""The version that every result and sheet carries."""

__version__ = "0.2.0"
