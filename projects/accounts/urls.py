"""The addresses of accounts, passwords, tokens and the office."""

from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.accounts.api import views as api
from projects.accounts.pages import ended_sessions, events, office, passwords, tokens, users

router = SimpleRouter()
router.register("tokens", api.TokenViewSet, "token")

page_patterns = [
    path("sign-in/", users.SignIn.as_view(), name="login"),
    path("sign-in/resume/", ended_sessions.ResumeForm.as_view(), name="held-form"),
    path("signed-in/", ended_sessions.signed_in, name="signed-in"),
    path("session/", ended_sessions.session, name="session"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="logout"),
    path("setup/<str:secret>/", users.setup, name="first-account"),
    path("accounts/", users.index, name="account-list"),
    path("accounts/<int:pk>/password-link/", passwords.issue_link, name="account-password-link"),
    path("account/", passwords.own_account, name="own-account"),
    path("account/password/", passwords.change, name="password-change"),
    path("account/notice/dismiss/", events.dismiss_notice, name="account-notice-dismiss"),
    path("password/", passwords.forgotten, name="password-forgotten"),
    path("password/<str:secret>/", passwords.reset, name="password-reset"),
    path("tokens/", tokens.index, name="token-list"),
    path("tokens/<int:pk>/revoke/", tokens.revoke, name="token-revoke"),
    path("office/", office.settings, name="office"),
]

api_patterns = [
    path("accounts/", api.accounts, name="accounts"),
    path("accounts/me/password/", api.password, name="password"),
    path("accounts/password-link/", api.password_link, name="password-link"),
    path("accounts/me/", api.me, name="me"),
    path("office/", api.office_details, name="office"),
    *router.urls,
]
