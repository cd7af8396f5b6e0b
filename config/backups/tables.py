"""The tables as a set of migrations leaves them, and their rows as lines of JSON."""

import json
from collections.abc import Iterable, Iterator

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

from projects.exports.batches import in_batches, rows_in_turn
from projects.exports.columns import from_json, to_json

Migration = tuple[str, str]
#: A restore must not bring back sessions that have since ended, or workers. Printed sheets can be printed again.
_LEFT_OUT = {"django_session", "projects_worker", "projects_placedorder"}


def tables_after(migrations: Iterable[Migration]) -> dict[str, type[Model]]:
    """Not today's models: a backup may be older than the program, or be taken just before an upgrade."""
    state = MigrationLoader(None).project_state(list(migrations))
    models = state.apps.get_models(include_auto_created=True)
    return {model._meta.db_table: model for model in models if model._meta.db_table not in _LEFT_OUT}


def unknown_migrations(migrations: Iterable[Migration]) -> list[Migration]:
    return sorted(set(migrations) - set(MigrationLoader(None).graph.nodes))


def dump_rows(model: type[Model]) -> Iterator[bytes]:
    fields = model._meta.concrete_fields
    pks = list(model._base_manager.order_by("pk").values_list("pk", flat=True))
    for row in rows_in_turn(model, pks, [field.attname for field in fields]):
        values = {field.column: to_json(field, value) for field, value in zip(fields, row, strict=True)}
        yield json.dumps(values).encode() + b"\n"


def load_rows(model: type[Model], lines: Iterator[bytes]) -> int:
    """Make these the table's rows, and count them. In SQL, since the models would stamp each with today's date."""
    fields = model._meta.concrete_fields
    quote = connection.ops.quote_name
    table = quote(model._meta.db_table)
    columns = ", ".join(quote(str(field.column)) for field in fields)
    insert = f"INSERT INTO {table} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    count = 0
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table}")
        rows = map(json.loads, lines)
        values = ([f.get_db_prep_save(from_json(f, row[f.column]), connection) for f in fields] for row in rows)
        for batch in in_batches(values):
            cursor.executemany(insert, batch)
            count += len(batch)
    return count
