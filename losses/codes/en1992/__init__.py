"""EN 1992-1-1:2004, Eurocode 2, with the recommended values of its national parameters."""

CODE = "EN 1992-1-1"
