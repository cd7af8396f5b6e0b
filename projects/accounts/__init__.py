"""Accounts, passwords and API tokens, and the office that runs the installation."""
