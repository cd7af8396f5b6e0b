"""Each way of getting a password link, and the use of one."""

import re
import threading

from django.test import Client
from django.urls import reverse

from config.cli import main

NEW = {"password": "wobble-and-curve", "password_again": "wobble-and-curve"}


def by_page(administrator, account):
    return administrator.post(reverse("account-password-link", args=[account.pk])).context["link"]


def by_mail(username, settings, mailoutbox):
    settings.EMAIL_HOST = "localhost"
    Client().post(reverse("password-forgotten"), {"who": username})
    for thread in threading.enumerate():
        if thread.name == "mail":
            thread.join()
    return re.search(r"http\S+", mailoutbox[-1].body)[0]


def by_command(username, capsys, monkeypatch):
    monkeypatch.setenv("DJANGO_SETTINGS_MODULE", "tests.settings")  # put back afterwards, as the command sets it
    monkeypatch.setattr("django.setup", lambda: None)
    assert main(["password-link", username, "--url", "http://testserver"]) == 0
    return capsys.readouterr().out.strip()


def use(link):
    """The browser that chose the password, and is signed in by it."""
    browser = Client()
    assert browser.post(link, NEW).status_code == 302
    return browser
