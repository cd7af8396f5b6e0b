"""Django settings, taken from the environment. docs/running.md lists the variables."""

import os
from pathlib import Path

import django_stubs_ext

from config import backends, celery  # noqa: F401 (tasks need the Celery application in every process)
from config.data_folder import data_folder, secret_key
from config.mail import mail_settings
from config.proxy import trusted_proxies
from losses.version import __version__
from projects.limits import MAX_BODY_BYTES, MAX_FORM_FIELDS

django_stubs_ext.monkeypatch()  # lets annotations such as ModelForm[Project] be evaluated


def _flag(name: str) -> bool:
    return os.environ.get(name, "").strip().lower() in {"1", "true", "yes", "on"}


def _list(name: str) -> list[str]:
    return [item.strip() for item in os.environ.get(name, "").split(",") if item.strip()]


_HERE = Path(__file__).resolve().parent
# A wheel carries templates/, static/ and docs/ inside this package; a checkout has them beside it.
ASSETS = _HERE if (_HERE / "templates").is_dir() else _HERE.parent
MANUAL = ASSETS / "docs"
DATA_FOLDER = data_folder()

DEBUG = _flag("TENDONBOOK_DEBUG")
SECRET_KEY = os.environ.get("TENDONBOOK_SECRET_KEY") or secret_key(DATA_FOLDER)
PUBLIC_HOSTS = _list("TENDONBOOK_HOSTS")
ALLOWED_HOSTS = [*PUBLIC_HOSTS, "localhost", "127.0.0.1", "[::1]"]

TRUSTED_PROXIES = trusted_proxies(_list("TENDONBOOK_TRUSTED_PROXIES"))
if TRUSTED_PROXIES or _flag("TENDONBOOK_HTTPS"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
if _flag("TENDONBOOK_HTTPS"):
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^health/$"]  # a monitor on the same machine asks without TLS
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
PUBLIC_ADDRESS = f"https://{PUBLIC_HOSTS[0]}" if PUBLIC_HOSTS and _flag("TENDONBOOK_HTTPS") else ""

INSTALLED_APPS = [
    "projects",  # first, so that its commands take the place of Django's
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "config.proxy.read_forwarded_headers",
    "config.logs.log_requests",
    "django.middleware.security.SecurityMiddleware",
    "config.content_policy.content_security_policy",
    "config.static_files.StaticFilesMiddleware",
    "projects.common.large_requests.end_turns",
    "django.middleware.gzip.GZipMiddleware",
    "projects.common.middleware.refuse_oversized_requests",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "config.known_browsers.mark_known_browsers",
    "config.login_required.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "config.long_work.LongWorkMiddleware",
]
ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["projects.templatetags.form_account"],
        },
    }
]

DATABASES = {"default": backends.database(os.environ.get("DATABASE_URL", "").strip(), DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = os.environ.get("REDIS_URL", "").strip()
EMBEDDED_BROKER = None if REDIS_URL else DATA_FOLDER / "broker.sqlite3"
CELERY_BROKER_URL, CELERY_BROKER_TRANSPORT_OPTIONS = backends.broker(REDIS_URL, EMBEDDED_BROKER)
CELERY_BROKER_CONNECTION_MAX_RETRIES = None  # a worker waits for its broker for ever
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_TASK_PUBLISH_RETRY_POLICY = {"max_retries": 1, "interval_start": 0}  # once, for a connection gone stale
CELERY_TASK_IGNORE_RESULT = True  # the database is the record of a run
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False  # a task needs only the database to finish
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_REDIRECT_STDOUTS = False

RUN_HEARTBEAT_SECONDS = backends.number("TENDONBOOK_HEARTBEAT_SECONDS", default=5, greatest=3600)
JOB_SECONDS = backends.number("TENDONBOOK_JOB_SECONDS", default=600, greatest=3600)
JOB_MEGABYTES = backends.number("TENDONBOOK_JOB_MEGABYTES", default=2048, greatest=2**20)

CSRF_FAILURE_VIEW = "projects.accounts.pages.ended_sessions.csrf_failure"
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "/"
LOGOUT_REDIRECT_URL = "login"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
PASSWORD_RESET_TIMEOUT = 24 * 3600
globals().update(
    mail_settings(os.environ.get("TENDONBOOK_SMTP_URL", "").strip(), os.environ.get("TENDONBOOK_MAIL_FROM", "").strip())
)
# Browsers share cookies between the ports of a host, so the stock name would clash with other local services.
SESSION_COOKIE_NAME = "tendonbook_session"

DATA_UPLOAD_MAX_MEMORY_SIZE = MAX_BODY_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = MAX_FORM_FIELDS

LANGUAGE_CODE = "en"
USE_I18N = False
TIME_ZONE = os.environ.get("TENDONBOOK_TIME_ZONE") or "UTC"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
STATICFILES_FINDERS = [
    "django.contrib.staticfiles.finders.FileSystemFinder",
    "django.contrib.staticfiles.finders.AppDirectoriesFinder",
    "config.static_files.PlotlyFinder",
]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0  # addresses carry no version, so browsers ask again and get a 304 until an upgrade

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "projects.accounts.api.authentication.BearerTokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["projects.common.api.parsers.StrictJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "projects.common.api.parsers.FirstRendererNegotiation",
    "DEFAULT_PAGINATION_CLASS": "projects.common.api.pagination.Pagination",
    "DEFAULT_SCHEMA_CLASS": "projects.common.api.schema.OperationSchema",
    "EXCEPTION_HANDLER": "projects.common.api.errors.as_problems",
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Tendonbook API",
    "DESCRIPTION": "Losses of prestress: a member document goes in; forces, charts and a calculation sheet come out.",
    "VERSION": __version__,
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "POSTPROCESSING_HOOKS": ["projects.reference.api.openapi.add_engine_components"],
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"()": "config.logs.Formatter", "fmt": "{asctime} {levelname} {name}: {message}", "style": "{"}
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "tendonbook": {"level": "INFO"},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
