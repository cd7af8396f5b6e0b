// Shows only the fields that the choices made so far call for. Hidden fields keep what was typed in them.

const valueOf = (name) => document.getElementById(`f-${name}`).value;

// Left empty, the code for the checks is that of the method or of its material model, and its empty choice says which.
function followMethod(select) {
  const codes = JSON.parse(select.dataset.byMethod)[valueOf("method.name")] ?? {};
  const code = select.dataset.default = codes[valueOf("method.model.name")] ?? codes[""] ?? "";
  const [empty, ...others] = select.options;
  empty.text = [empty.text.split(":")[0], ...others.filter(({ value }) => value === code).map(({ text }) => text)].join(": ");
}

// The code with which a girder starts gives way to a method that has a code of its own, until one is chosen by hand.
const BUILDING_CODE = "aci-318";
const openedWith = document.getElementById("f-check_code")?.value;
let chosenByHand = false;
let startingCode = "";

function followStartingCode(select) {
  if (chosenByHand || openedWith || !document.getElementById("f-strands.rows")) return;
  startingCode ||= select.value;
  select.value = ["", BUILDING_CODE, startingCode].includes(select.dataset.default) ? startingCode : "";
}

// The method, its code and the code for the checks.
function codesInUse() {
  const select = document.getElementById("f-check_code");
  const codes = select ? [valueOf("method.name"), select.dataset.default, select.value].filter(Boolean) : [];
  return codes.length ? codes : [""];
}

// A field of another code stays while it holds a value, since that value is saved.
function isOffered({ dataset }) {
  return !dataset.offered || Boolean(valueOf(dataset.input)) || holds(JSON.parse(dataset.offered));
}

function holds(condition) {
  return Object.entries(condition).every(([name, texts]) => {
    if (name === "code") return codesInUse().some((code) => texts.includes(code));
    const input = document.getElementById(`f-${name}`);
    return !input || texts.includes(input.value || input.dataset.default || "");
  });
}

function hideEmptyColumns(table) {
  const rows = [...table.tBodies].map((body) => body.rows[0]);
  [...table.tHead.rows[0].cells].forEach((heading, column) => {
    const cells = rows.map((row) => row.cells[column]);
    const unused = cells.every((cell) => cell.firstElementChild?.hidden);
    for (const cell of [heading, ...cells]) cell.hidden = unused;
  });
}

export function applyConditions(form, changed, byHand = true) {
  const checkCode = form.elements.check_code;
  if (checkCode) followMethod(checkCode);
  if (changed === checkCode && byHand) chosenByHand = true;
  if (/^method\.(model\.)?name$/.test(changed.name)) followStartingCode(checkCode);
  const tables = new Set();
  for (const element of form.querySelectorAll(`[data-when*='"${changed.name}"'], [data-offered]`)) {
    element.hidden = !holds(JSON.parse(element.dataset.when)) || !isOffered(element);
    tables.add(element.closest("table"));
  }
  tables.delete(null);
  tables.forEach(hideEmptyColumns);
  if (changed.name.startsWith("method.")) applyConditions(form, checkCode, false);
}

// The unit beside an input stands only while it is the unit that the text will be read in.
export function showUnit(input) {
  const unit = input.parentElement.querySelector(":scope > .unit");
  if (!unit) return;
  const text = input.value.trim();
  const bare = /^[-+−]?[.,]?\d[\d.,/ ]*(e[-+]?\d+)?$/i.test(text);
  if (bare && "fraction" in unit.dataset && Math.abs(Number(text.replace(",", "."))) <= 1) unit.textContent = "fraction";
  else unit.textContent = bare || !text ? unit.dataset.unit : "";
}
