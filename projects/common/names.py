"""The names by which people are shown."""

from django.contrib.auth.models import User


def display_name(user: User) -> str:
    return user.get_full_name() or user.username


def name_of(user: User | None) -> str:
    return display_name(user) if user else "Someone"
