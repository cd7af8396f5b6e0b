"""The tables of a member and its result, for the page, the sheet and the terminal alike."""
