"""The printed documents other than the calculation sheet."""
