"""Which workers are alive."""

import os
import socket
from datetime import timedelta

from django.conf import settings
from django.db.models.functions import Now

from projects.models import Worker


def announce(*, stopped: bool = False) -> None:
    """Record that this process is a worker, and is alive now."""
    name = f"{os.getpid()}@{socket.gethostname()}"
    if not Worker.objects.filter(pk=name).update(seen_at=Now(), stopped=stopped):
        Worker.objects.create(pk=name, seen_at=Now(), stopped=stopped)


def live_workers() -> int:
    """How many workers have given a sign of life within the last three heartbeats, and have not stopped since."""
    recently = timedelta(seconds=3 * settings.RUN_HEARTBEAT_SECONDS)
    return Worker.objects.filter(stopped=False, seen_at__gte=Now() - recently).count()


def any_seen_within(time: timedelta) -> bool:
    return Worker.objects.filter(seen_at__gte=Now() - time).exists()


def forget_old() -> None:
    Worker.objects.filter(seen_at__lt=Now() - timedelta(days=1)).delete()
