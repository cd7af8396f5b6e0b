"""What today's engine says of an approved run that an earlier engine made, in the few words of a list."""

#: By the state of the recheck.
RECHECK_WORDS = {
    "pending": "Being rechecked",
    "pass": "Would now pass",
    "fail": "Would now fail",
    "incomplete": "Would now be incomplete",
    "differs": "Would now give other figures",
    "refused": "Would now be refused",
    "unknown": "Could not be rechecked",
}
