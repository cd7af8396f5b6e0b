"""A project as a whole: the state of each member, the audit trail, and one PDF of all its sheets."""
