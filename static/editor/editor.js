// Runs the form's buttons without leaving the page. The server draws every part; the form also works without this.
import { SignedOut } from "../js/session.js";
import { applyConditions, showUnit } from "./conditions.js";
import { followTyping } from "./following.js";
import { announce, announceNotSaved, beforeUndo, keepingPlace, moveTo } from "./frame.js";
import { askForFile, pasteOf } from "./importing.js";
import { followNeeds } from "./needs.js";
import { Busy, DiskFull, post, snapshot } from "./server.js";
import { holdFigures, redrawSoon, showHelp } from "./side.js";
import { moveBetweenRows } from "./tables.js";

const form = document.getElementById("editor");
const fields = document.getElementById("fields");
const undo = document.getElementById("undo");
const SAVING = ["calculate", "save"];
const REDRAWING = /^(units|method\.transformed_section|tendons\.\d+\.system)$/; // choices whose effect on the fields only the server knows
let unsaved = "unsaved" in form.dataset;
let busy = false;
let waiting = null;

function announceFailure(error) {
  let cure;
  if (error instanceof SignedOut) cure = "Sign in again, then repeat that.";
  if (error instanceof Busy) cure = "The server is busy with very large members. Try again in a few seconds.";
  if (error instanceof DiskFull) cure = "The server's disk is full. Ask whoever runs it to free some space, then try again.";
  announceNotSaved(cure);
}

function reveal(id) {
  const target = document.getElementById(id);
  if (!target) return;
  for (let part = target; part; part = part.parentElement) {
    if (part.matches("details")) part.open = true;
    // A comparison links to fields that only another method needs.
    if (part.dataset.when?.includes('"method.name"') || part.dataset.offered) part.hidden = false;
  }
  const inputs = target.querySelectorAll("input, select");
  ([...inputs].find((input) => input.offsetParent) ?? target).focus();
}

// Whatever is typed while the server answers would be lost with the old fields, so the question is asked again.
async function ask(action, state, data) {
  for (;;) {
    const sent = snapshot(form);
    const reply = await (await post(form.action, `${state ?? sent}&${new URLSearchParams({ _action: action, ...data })}`)).json();
    moveTo(reply.address);
    if (reply.location || state || sent === snapshot(form)) return [reply, sent];
    if (form.elements._version) form.elements._version.value = reply.version; // or the next round would conflict with this save
  }
}

async function run(action, state = null, data = {}) {
  if (busy) {
    // Row numbers may be about to change, so only an action that names no row can wait its turn.
    if (!action.includes(":") || action.startsWith("add:")) waiting = action;
    else if (Object.keys(data).length) alert("The form was still busy, so nothing was put in. Try again.");
    return;
  }
  busy = true;
  if (!SAVING.includes(action)) holdFigures();
  form.setAttribute("aria-busy", "true");
  if (SAVING.includes(action)) announce(action === "save" ? "Saving…" : "Calculating…");
  try {
    const [reply, sent] = await ask(action, state, data);
    if (reply.location) {
      unsaved = false;
      waiting = null;
      location.assign(reply.location);
      return;
    }
    keepingPlace(fields, () => { fields.innerHTML = reply.html; });
    for (const id of reply.opened) document.getElementById(id)?.setAttribute("open", "");
    unsaved = !reply.saved;
    form.querySelector("h1").textContent = reply.title;
    if (reply.tabs) document.getElementById("member-tabs").outerHTML = reply.tabs;
    announce(reply.notice, reply.undoable ? sent : null);
    reveal(reply.focus);
    redrawSoon();
  } catch (error) {
    announceFailure(error);
    redrawSoon();
  } finally {
    busy = false;
    form.removeAttribute("aria-busy");
  }
  const next = waiting;
  waiting = null;
  if (next) run(next);
}

// A change of section asks for the dimensions of the shape before it, which only the server follows.
function changesShapeInForce({ name }) {
  return /^(use-section|section\.shape|section_changes\.\d+\.shape)$/.test(name) && "section_changes.0.x" in form.elements;
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  run(event.submitter?.value ?? "refresh");
});

form.addEventListener("input", ({ target }) => {
  if (!target.name) return;
  unsaved = true;
  if (!busy) announce("");
  target.removeAttribute("aria-invalid");
  target.closest(".item")?.querySelector(".digest")?.replaceChildren(); // it would now be out of date
  if (target.matches("select")) {
    applyConditions(form, target);
    showHelp(target);
  } else showUnit(target);
  const preset = target.closest("[id$='.friction']")?.querySelector("[name$='.preset']");
  if (preset) {
    const edited = preset !== target && preset.value;
    document.getElementById(`${preset.id}-source`).textContent = edited ? "Edited: the sheet names the preset only while the values are its own." : "";
  }
  if (target === preset && preset.value) run(`preset:${preset.name}`);
  else if (REDRAWING.test(target.name) || changesShapeInForce(target)) run("refresh");
  else redrawSoon();
});

// Browsers submit on Enter from a text input, but not all do from a select.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("select")) return;
  event.preventDefault();
  form.requestSubmit(form.querySelector("button.primary"));
});

form.addEventListener("paste", (event) => {
  const paste = pasteOf(event);
  if (!paste) return;
  event.preventDefault();
  run(paste[0], null, paste[1]);
});

form.addEventListener("click", async ({ target }) => {
  if (!target.dataset.import) return;
  try {
    const imported = await askForFile(target.dataset.import);
    if (imported) run(`fill:${target.dataset.table}`, null, { _imported: imported });
  } catch (error) {
    announceFailure(error);
  }
});

followTyping(form);
followNeeds(form);
form.addEventListener("keydown", moveBetweenRows);
form.addEventListener("focusin", ({ target }) => showHelp(target));

form.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  reveal(link.hash.slice(1));
});

undo.addEventListener("click", () => run("undo", beforeUndo));

addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});

// On a slow line a choice can be made before this script arrives, and nothing has followed it yet.
const drawnWith = (select) => select.querySelector("[selected]") ?? select.options[0];
if ([...form.querySelectorAll("select[name]")].some((select) => !drawnWith(select).selected)) run("refresh");
else reveal(location.hash.slice(1));
