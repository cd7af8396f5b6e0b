"""The addresses of accounts, passwords, tokens and the office."""

from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path
from rest_framework.routers import SimpleRouter

from projects.accounts.api import administration as administration_api
from projects.accounts.api import views as api
from projects.accounts.pages import administration, ended_sessions, events, office, passwords, tokens, users

router = SimpleRouter()
router.register("tokens", api.TokenViewSet, "token")
router.register("accounts/tokens", administration_api.AnyonesTokenViewSet, "account-token")

page_patterns = [
    path("sign-in/", users.SignIn.as_view(), name="login"),
    path("sign-in/resume/", ended_sessions.ResumeForm.as_view(), name="held-form"),
    path("signed-in/", ended_sessions.signed_in, name="signed-in"),
    path("session/", ended_sessions.session, name="session"),
    path("sign-out/", login_not_required(LogoutView.as_view()), name="logout"),
    path("setup/<str:secret>/", users.setup, name="first-account"),
    path("accounts/", users.index, name="account-list"),
    path("accounts/<int:pk>/password-link/", passwords.issue_link, name="account-password-link"),
    path("accounts/<int:pk>/", administration.detail, name="account-detail"),
    path("accounts/<int:pk>/deactivate/", administration.deactivate, name="account-deactivate"),
    path("accounts/<int:pk>/reactivate/", administration.reactivate, name="account-reactivate"),
    path("accounts/<int:pk>/administrator/", administration.name_administrator, name="account-name-administrator"),
    path(
        "accounts/<int:pk>/administrator/remove/",
        administration.remove_administrator,
        name="account-remove-administrator",
    ),
    path("accounts/tokens/<int:pk>/revoke/", administration.revoke, name="account-token-revoke"),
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
    path("accounts/", administration_api.AccountList.as_view(), name="accounts"),
    path("accounts/<int:pk>/", administration_api.detail, name="account-detail"),
    path("accounts/<int:pk>/deactivate/", administration_api.deactivate, name="account-deactivate"),
    path("accounts/<int:pk>/reactivate/", administration_api.reactivate, name="account-reactivate"),
    path("accounts/<int:pk>/events/", administration_api.EventList.as_view(), name="account-events"),
    path("accounts/me/events/", api.OwnEventList.as_view(), name="own-events"),
    path("accounts/me/password/", api.password, name="password"),
    path("accounts/password-link/", api.password_link, name="password-link"),
    path("accounts/me/", api.me, name="me"),
    path("office/", api.office_details, name="office"),
    *router.urls,
]
