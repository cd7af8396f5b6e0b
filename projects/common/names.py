"""The names by which people are shown, and the text of a signature.

People choose their own full names, and may change them. So a row that says who did something keeps two columns from
that moment, such as `checker_name` and `checker_account`, and the name is never shown without the account.
"""

import hashlib
import re
import unicodedata
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Model

from projects.common.placeholder_users import MARK, PREFIX

_MAX_UNMARKED_ACCOUNT = 32  # a title block may have to shorten a longer one
_PASSES_FOR_A_LETTER = re.compile("[a-z]I|[A-Za-z][01]+[A-Za-z]")
_JOINERS = "\u200c\u200d"  # invisible, but part of the spelling of some languages
_SQUARE_BRACKETS = {"Ps": "[", "Pe": "]"}  # by Unicode category


def display_name(user: User) -> str:
    return user.get_full_name() or user.username


def signing(role: str, user: User | None) -> dict[str, Any]:
    """The values of the columns `ROLE_name` and `ROLE_account`, for something that the user does now."""
    if user is None:
        return {f"{role}_name": "", f"{role}_account": ""}
    return {f"{role}_name": display_name(user), f"{role}_account": user.username}


def signature_on(row: Model, role: str) -> str:
    """The signature that a row keeps in its columns `ROLE_name` and `ROLE_account`."""
    return signature(getattr(row, f"{role}_name"), getattr(row, f"{role}_account"))


def signature_of(user: User) -> str:
    """The user's signature under today's name."""
    return signature(display_name(user), user.username)


def signature(name: str, account: str) -> str:
    """For example "Ada Byron (ada)", from a name as it was and a username. Without a full name, just "ada".

    Only the account stands in round brackets. That of someone named in a project file ends in "imported".
    """
    if account.startswith(PREFIX) or account.endswith(MARK):
        return _imported_signature(name, account)
    name = _plain(name)
    if not account:
        return f"{name} (account unknown)" if name else "Someone"
    label = _marked_if_mistakable(account)
    return label if name in ("", label) else f"{name} ({label})"


def _imported_signature(name: str, account: str) -> str:
    name = _plain(name.removesuffix(MARK)) or "Someone"
    account = "" if account.startswith(PREFIX) else _plain(account.removesuffix(MARK))
    return f"{name} {MARK}" if account in ("", name) else f"{name} ({account}, imported)"


def _plain(text: str) -> str:
    """On one line, with every bracket square, and without the controls that hide text or turn it round."""
    shown = []
    for character in " ".join(text.split()):
        category = unicodedata.category(character)
        if category not in ("Cc", "Cf") or character in _JOINERS:
            shown.append(_SQUARE_BRACKETS.get(category, character))
    return "".join(shown).strip()


def _marked_if_mistakable(username: str) -> str:
    """A username that could be read as another gets six digits of its hash, as in "byr0n #ab12cd"."""
    letters = "".join(each for each in unicodedata.normalize("NFD", username) if not unicodedata.combining(each))
    if letters.isascii() and len(username) <= _MAX_UNMARKED_ACCOUNT and not _PASSES_FOR_A_LETTER.search(username):
        return username
    return f"{username} #{hashlib.sha256(username.encode()).hexdigest()[:6]}"
