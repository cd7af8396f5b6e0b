"""A project and its team: creating it, naming it, and the roles of its people."""
