// Keeps the asterisks, and the note under a class of concrete, in step with the typing. The server says what they are.
import { post, snapshot } from "./server.js";

const PAUSE_MS = 120;
const TEXT_MATTERS = /^length$|(strength_class|age|transfer|settlement|haunch)$/; // of other inputs, only whether they are empty
let timer;
let request;
let asked = null;

function state(form) {
  const inputs = [...form.querySelectorAll("#fields [name]:is(input, select)")];
  return inputs.map((input) => (input.matches("select") || TEXT_MATTERS.test(input.name) ? input.value : +!input.value.trim())).join("|");
}

function show(form, { needed, notes }) {
  const names = new Set(needed);
  for (const input of form.querySelectorAll("#fields [name]:is(input, select)")) {
    const isNeeded = names.has(input.name);
    if (isNeeded === input.hasAttribute("aria-required")) continue;
    if (isNeeded) input.setAttribute("aria-required", "true");
    else input.removeAttribute("aria-required");
    if (!isNeeded || input.value) continue;
    for (let fold = input.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    const rare = input.closest("td.rare") && input.closest("fieldset.table").querySelector(":scope > .row .show-rare input");
    if (rare) rare.checked = true;
  }
  for (const label of form.querySelectorAll("#fields .field > label[for]")) label.classList.toggle("required", names.has(label.htmlFor.slice(2)));
  for (const table of form.querySelectorAll("#fields fieldset:is(.table, .values)")) table.querySelector("legend")?.classList.toggle("required", names.has(table.id.slice(2)));
  for (const [name, text] of Object.entries(notes)) document.getElementById(`f-${name}-note`)?.replaceChildren(text);
}

async function ask(form) {
  const now = state(form);
  if (now === asked) return;
  asked = now;
  request?.abort();
  request = new AbortController();
  try {
    const reply = await (await post(form.dataset.needs, snapshot(form), request.signal)).json();
    if (state(form) === now) show(form, reply);
    else {
      asked = null;
      askSoon(form);
    }
  } catch (error) {
    if (error.name !== "AbortError") asked = null; // the next key asks again, and saving reports the fault
  }
}

function askSoon(form) {
  clearTimeout(timer);
  timer = setTimeout(() => ask(form), PAUSE_MS);
}

export function followNeeds(form) {
  asked = state(form);
  form.addEventListener("input", () => askSoon(form));
  // Fields that the server has drawn again come with their asterisks.
  new MutationObserver(() => { asked = state(form); }).observe(form.querySelector("#fields"), { childList: true });
}
