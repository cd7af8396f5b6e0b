"""Questions about a member that store nothing: compare the methods, find the force, vary an input."""
