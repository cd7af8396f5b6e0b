"""Django's commands that change an account, with an entry in its log."""
