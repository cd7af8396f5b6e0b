// Up and Down move between the rows of a table, as in a spreadsheet.

function moveBetweenTendons(event) {
  const { form, name } = event.target;
  const input = form.elements[name.replace(/\d+/, (row) => Number(row) + (event.key === "ArrowUp" ? -1 : 1))];
  event.preventDefault();
  input?.focus();
  input?.select();
}

export function moveBetweenRows(event) {
  const step = { ArrowUp: "previousElementSibling", ArrowDown: "nextElementSibling" }[event.key];
  if (!step || !event.target.matches("input[type=text]:not([list])")) return;
  if (event.target.closest(".tendon-row")) return moveBetweenTendons(event);
  const cell = event.target.closest("td");
  if (!cell) return;
  event.preventDefault();
  for (let body = cell.closest("tbody")[step]; body?.matches("tbody"); body = body[step]) {
    const input = body.rows[0].cells[cell.cellIndex].querySelector("input");
    if (!input?.offsetParent) continue;
    input.focus();
    input.select();
    return;
  }
}
