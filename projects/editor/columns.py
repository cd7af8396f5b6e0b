"""The stiffness that the columns of each support work out to, as it stands under them in the form."""

from typing import Any

import numpy as np

from losses.document.member import Document
from losses.document.part import Unreadable
from losses.document.supports import Column
from losses.errors import InputError
from losses.materials.concrete import ConcreteProperties
from losses.structure.columns import column_stiffness
from losses.units import kinds
from losses.validation import method, shape
from losses.validation.findings import Findings
from losses.working.record import Working
from projects.editor import support_table
from projects.editor.entries import Entry, is_blank
from projects.editor.form import EditorForm
from projects.editor.parsing import read
from reports.common.notation import significant, unit_text

_SPRINGS = (("rotational", kinds.MOMENT, " per radian"), ("horizontal", kinds.LINE_LOAD, ""))


def stiffness_notes(form: EditorForm) -> dict[str, str]:
    """A sentence for each table of columns, by its name in the form."""
    rows = {index: row for index, row in enumerate(form.entries.get(support_table.KEY, [])) if row["columns"]}
    if not rows:
        return {}
    modulus = _member_modulus(form.subject.member_document(read(form.subject.fields, form.entries).document))
    return {f"{support_table.KEY}.{index}.columns": _note(row, modulus, form.system) for index, row in rows.items()}


def _note(support: Entry, modulus: float | None, system: kinds.System) -> str:
    field = support_table.table_field().item.child("columns").item
    readings = [Column.read(read(field, row).document) for row in support["columns"] if not is_blank(row)]
    if not readings or any(problems or not _has_one_size(column) for column, problems in readings):
        return "The stiffness shows here once each column has its size, height and far end."
    columns = [column for column, _ in readings]
    takes_the_members = any(column.modulus is None for column in columns)
    if takes_the_members and modulus is None:
        return "The stiffness shows here once there is a modulus, or the member has its method, section and concrete."
    totals = np.sum([column_stiffness(column, modulus or 0.0) for column in columns], axis=0)
    parts = []
    for (name, kind, per), total in zip(_SPRINGS, totals, strict=True):
        unused = ", but the typed one holds" if support[f"{name}_stiffness"] else ""
        parts.append(f"{name.capitalize()} stiffness {_shown(total, kind, system)}{per}{unused}.")
    if takes_the_members and modulus:
        parts.append(f"The member's modulus is {_shown(modulus, kinds.STRESS, system)}.")
    return " ".join(parts)


def _has_one_size(column: Column) -> bool:
    return column.model_fields_set & {"depth", "width", "diameter"} in ({"depth", "width"}, {"diameter"})


def _member_modulus(document: dict[str, Any]) -> float | None:
    """At 28 days, by the method's code. None while an input for it is missing or wrong."""
    found = Findings(*Document.read(document))
    try:
        if not (chosen := method.choose(found)):
            return None
        code = chosen[0].code(chosen[1])
        section = shape.sections(found).along(np.zeros(1))
        concrete = ConcreteProperties(Working(found.system), code, found.document, section, found.document.concrete)
        return float(concrete.modulus.value)
    except (InputError, Unreadable):
        return None


def _shown(value: float, kind: kinds.Kind, system: kinds.System) -> str:
    return f"{significant(value / kind.size(system))} {unit_text(kind.unit(system))}"
