"""Runs on workers. The database is the record of a run; the broker carries only its id."""
