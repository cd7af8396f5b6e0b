"""Whether this process can reach the database and the broker, has room to save, and has workers."""

from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from config import disk
from config.celery import app


def database_answers() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    except Error:
        return False
    return True


def broker_answers() -> bool:
    try:
        with app.connection_for_write() as broker:
            broker.ensure_connection(max_retries=0)
    except Exception:  # each transport has errors of its own
        return False
    return True


def _live_workers() -> int:
    from projects.jobs import presence  # a worker imports this module before Django has its models

    try:
        return presence.live_workers()
    except Error:
        return 0


@login_not_required
@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """503 only when nothing can be saved. People can go on working without the broker or a worker."""
    database = database_answers()
    room = disk.has_room()
    workers = _live_workers() if database else 0
    state = {"database": database, "broker": broker_answers(), "disk": room, "workers": workers}
    return JsonResponse(state, status=200 if database and room else 503)
