// Paste from a spreadsheet into a table of inputs that has data-paste: right and down from the input with the cursor.
import { fetchSignedIn, SignedOut } from "../js/session.js";

const inputsOf = (row) => [...row.querySelectorAll("input:not([type=hidden], [type=checkbox]), select")];

function tell(table, text, failed) {
  const anchor = table.closest(".scroll") ?? table;
  if (!anchor.previousElementSibling?.matches("[data-pasted]")) {
    anchor.insertAdjacentHTML("beforebegin", '<p data-pasted role="status"></p>');
  }
  Object.assign(anchor.previousElementSibling, { className: failed ? "notice error" : "notice", textContent: text });
}

async function cellsOf(table, text) {
  const reply = await fetchSignedIn(table.dataset.paste, { method: "POST", body: new URLSearchParams({ text }) })
    .then((response) => response.json())
    .catch((error) => ({ problems: [{ message: error instanceof SignedOut ? error.message : "The server did not answer. Try again." }] }));
  if (reply.problems) throw new Error(reply.problems[0].message);
  return reply.rows;
}

function valueFor(input, text, number) {
  if (!input || input.disabled || input.readOnly) throw new Error(`Row ${number}: there is no box for "${text}". Copy only the cells that the table asks for.`);
  if (!input.options) return text;
  const option = [...input.options].find((one) => [one.value, one.text].some((name) => name.toLowerCase() === text.toLowerCase()));
  if (!option) throw new Error(`Row ${number}: "${text}" is not in the list. Use one of its names.`);
  return option.value;
}

document.addEventListener("paste", async (event) => {
  const { target } = event;
  const table = target.closest?.("table[data-paste]");
  const text = event.clipboardData.getData("text/plain");
  if (!table || !target.form || !/[\t\n\r]/.test(text.replace(/[\r\n]+$/, ""))) return;
  event.preventDefault();
  const lines = [...table.rows].map(inputsOf).filter((inputs) => inputs.length);
  const top = lines.findIndex((inputs) => inputs.includes(target));
  const left = lines[top].indexOf(target);
  try {
    const rows = await cellsOf(table, text);
    const changes = rows.flatMap((cells, down) =>
      cells.flatMap((cell, across) => {
        const input = lines[top + down]?.[left + across];
        return cell || (input && !input.options) ? [[input, valueFor(input, cell, down + 1)]] : [];
      }),
    );
    for (const [input, value] of changes) {
      input.value = value;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    tell(table, `Pasted ${rows.length} row${rows.length === 1 ? "" : "s"}. Check them, then save.`, false);
  } catch (error) {
    tell(table, `Nothing was pasted. ${error.message}`, true);
  }
});
