"""Putting a backup in the place of whatever the database holds, wholly or not at all."""

from zipfile import ZipFile

from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from config.backups import tables
from config.backups.archive import BackupError, Manifest

_OURS = ("auth_", "django_", "projects_")


def in_use() -> bool:
    """Whether there is anything to lose. A server that was started but never given an account has nothing."""
    with connection.cursor() as cursor:
        for name in {"auth_user", "projects_project"} & set(connection.introspection.table_names()):
            cursor.execute(f"SELECT 1 FROM {name} LIMIT 1")
            if cursor.fetchone():
                return True
    return False


def restore(archive: ZipFile, manifest: Manifest) -> None:
    """Leaves the tables as the backup's version had them, for `migrate` to bring up to date."""
    try:
        # SQLite can change tables inside a transaction only if its checks were switched off before.
        with connection.constraint_checks_disabled(), transaction.atomic():
            _drop_tables()
            _create_tables(manifest.migrations)
            _fill_tables(archive, manifest)
    except (DataError, IntegrityError, KeyError, TypeError, ValidationError, ValueError) as error:
        raise BackupError(f"The backup is damaged, and nothing was changed: {error}. Use another copy.") from None


def _drop_tables() -> None:
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for name in connection.introspection.table_names():
            if name.startswith(_OURS):
                cursor.execute(f"DROP TABLE {connection.ops.quote_name(name)}{cascade}")


def _create_tables(migrations: list[tables.Migration]) -> None:
    executor = MigrationExecutor(connection)
    everything = executor.migration_plan(executor.loader.graph.leaf_nodes())
    executor.migrate(None, [step for step in everything if (step[0].app_label, step[0].name) in migrations])


def _fill_tables(archive: ZipFile, manifest: Manifest) -> None:
    models = tables.tables_after(manifest.migrations)
    connection.check_constraints()  # also defers again those that a migration made immediate
    for name, model in models.items():
        with archive.open(f"{name}.jsonl") as lines:
            if tables.load_rows(model, iter(lines)) != manifest.rows[name]:
                raise ValueError(f"{name} does not have its {manifest.rows[name]} rows")
    connection.check_constraints()
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
