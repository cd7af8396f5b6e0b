"""The words in which the files of tables/ say who may use each route."""

from collections.abc import Callable
from dataclasses import dataclass

ROWS = {}


@dataclass(frozen=True)
class Rule:
    """Who is served. Of the rest, those in `told` get 403, nobody is asked to sign in, and the others get 404."""

    served: frozenset
    told: frozenset
    writes: bool = True


def _rule(served, told, writes=True):
    return Rule(frozenset(served), frozenset(told), writes)


#: The three limited tokens are the owner's. The administrator is in no project.
LIMITED = {"reading token", "project token", "other project's token"}
INSIDE = {"owner", "engineer", "checker", "viewer", "reading token", "project token"}
SIGNED_IN = INSIDE | LIMITED | {"outsider", "administrator"}
_OWNER = {"owner", "project token"}

OPEN = _rule(SIGNED_IN | {"anonymous"}, ())
ACCOUNT = _rule(SIGNED_IN, (), writes=False)
WHOLE_ACCOUNT = _rule(SIGNED_IN - LIMITED, LIMITED)
ADMINISTRATOR = _rule({"administrator"}, SIGNED_IN)
#: A row of the owner's account, such as a token.
OWN = _rule({"owner"}, LIMITED)
READ = _rule(INSIDE, (), writes=False)
#: Open to every role, though it stores something, such as a file to be fetched later.
WRITE_OWN = _rule(INSIDE - {"reading token"}, INSIDE)
REPLY = _rule(_OWNER | {"engineer", "checker"}, INSIDE)
EDIT = _rule(_OWNER | {"engineer"}, INSIDE)
CHECK = _rule(_OWNER | {"checker"}, INSIDE)
MANAGE = _rule(_OWNER, INSIDE)


@dataclass(frozen=True)
class Route:
    """`rows` names what fills the address, in order. `body` and `query` make a dict from the world."""

    rows: str = ""
    get: Rule | None = None
    post: Rule | None = None
    put: Rule | None = None
    patch: Rule | None = None
    delete: Rule | None = None
    body: Callable = lambda world: {}
    query: Callable = lambda world: {}


def row(make):
    """Offer `make(world)` as `world.NAME`. It is made once in a test, on first use."""
    assert make.__name__ not in ROWS, f"Two tables make the row {make.__name__}."
    ROWS[make.__name__] = make
    return make


class World:
    def __getattr__(self, name):
        if name not in ROWS:
            raise AttributeError(f"No table makes the row {name}.")
        setattr(self, name, ROWS[name](self))
        return getattr(self, name)
