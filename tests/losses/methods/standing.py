"""How far a result says that a line or a check was confirmed."""


def standing_of(result, line):
    return result["sources"][line["source"]]["standing"]
