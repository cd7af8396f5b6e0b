"""The content security policy: a page runs, loads and submits to nothing but this server."""

from django.http import HttpRequest, HttpResponse

from projects.common.middleware import Handler

# Plotly adds two <style> elements: an empty one that it fills by script, and the styles of its maps.
_PLOTLY_STYLES = (
    "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=' 'sha256-ji27qzEtxXZW+7dun6UwjHXJ18e6WAin1VvNtkzIE/o='"
)
_DIRECTIVES = {
    "default-src": "'none'",
    "script-src": "'self'",
    "connect-src": "'self'",
    "style-src": f"'self' {_PLOTLY_STYLES}",
    "style-src-attr": "'unsafe-inline'",  # Plotly's labels, and the widths of the tables shared with the sheets
    "img-src": "'self' data: blob:",  # the office's logo and the root sign; Plotly's "download as PNG"
    "form-action": "'self'",
    "base-uri": "'none'",
    "frame-ancestors": "'none'",
}
POLICY = "; ".join(f"{name} {sources}" for name, sources in _DIRECTIVES.items())


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response["Content-Security-Policy"] = POLICY
        return response

    return middleware
