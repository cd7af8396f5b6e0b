"""Rows that are hidden rather than erased, so that deleting can be undone."""

from typing import Any, ClassVar, Self

from django.conf import settings
from django.db import models


class LiveManager(models.Manager[Any]):
    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().filter(deleted_at=None)


class Deletable(models.Model):
    """`objects` and related managers leave deleted rows out. A join does not: filter it on `deleted_at`."""

    deleted_at = models.DateTimeField(null=True, blank=True)
    deleted_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    deleter_name = models.TextField(blank=True, default="")
    deleter_account = models.TextField(blank=True, default="")

    objects: ClassVar[models.Manager[Self]] = LiveManager()
    with_deleted: ClassVar[models.Manager[Self]] = models.Manager()

    class Meta:
        abstract = True
