"""`Authorization: Bearer TOKEN`."""

from django.contrib.auth.models import User
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from projects.accounts.tokens import TokenExpired, authenticate_token
from projects.common import access
from projects.models import ApiToken


class BearerTokenAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        try:
            token = authenticate_token(key)
        except TokenExpired as expired:
            raise AuthenticationFailed(str(expired)) from None
        if token is None:
            raise AuthenticationFailed("This token is unknown or revoked. Create one on the API tokens page.")
        return access.user_of_token(token), token
