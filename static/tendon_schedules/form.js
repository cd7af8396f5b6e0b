// Runs the buttons of a tendon schedule's form without leaving the page. The form also works without this.
import { showUnit } from "../editor/conditions.js";
import { announce, announceNotSaved, beforeUndo, keepingPlace, moveTo } from "../editor/frame.js";
import { moveBetweenRows } from "../editor/tables.js";
import { fetchSignedIn, SignedOut } from "../js/session.js";

const form = document.getElementById("editor");
const notice = document.getElementById("notice");
const undo = document.getElementById("undo");
const help = document.querySelector("#field-help > span");
const CURES = {
  413: "That is too large to send. Split the table.",
  503: "The server is busy. Try again in a few seconds.",
  507: "The server's disk is full. Ask whoever runs it to free some space, then try again.",
};
let unsaved = "unsaved" in form.dataset;
let lastFile = null; // kept while it is refused, to be read again when told how
let redrawing = false;
let queue = Promise.resolve();
let pending = 0;

const typed = () => [...new FormData(form)].filter(([name]) => name !== "csrfmiddlewaretoken" && name !== "_file");

function reveal(id) {
  const target = document.getElementById(id);
  target?.closest("details")?.setAttribute("open", "");
  target?.focus();
}

function replaceParts(parts) {
  keepingPlace(form, () => {
    redrawing = true; // an input that is removed with the cursor in it reports a change
    for (const [part, html] of Object.entries(parts)) document.getElementById(part).innerHTML = html;
    redrawing = false;
  });
}

async function send(fields, extra) {
  const body = extra._file ? new FormData() : new URLSearchParams();
  for (const [name, value] of [...fields, ...Object.entries(extra)]) body.append(name, value);
  const response = await fetchSignedIn(form.getAttribute("action"), { method: "POST", body, headers: { "X-Editor": "script" } });
  if (!response.ok) throw Object.assign(new Error(response.statusText), { status: response.status });
  return response.json();
}

// Whatever is typed while the server answers would be lost with the old inputs, so the question is asked again.
async function ask(action, extra, state) {
  for (;;) {
    const sent = typed();
    const reply = await send(state ?? sent, { ...extra, _action: action });
    moveTo(reply.address);
    if (reply.location || state || JSON.stringify(sent) === JSON.stringify(typed())) return [reply, sent];
    if (reply.saved) form.elements._version.value = reply.version; // or the next round would conflict with this save
  }
}

async function carryOut(action, extra, state) {
  if (["save", "calculate"].includes(action)) announce(action === "save" ? "Saving…" : "Calculating…");
  try {
    const [reply, sent] = await ask(action, extra, state);
    unsaved = !reply.saved;
    if (reply.location) return location.assign(reply.location);
    replaceParts(reply.parts);
    form.querySelector("h1").textContent = reply.title;
    announce(reply.notice, reply.undoable ? sent : null);
    if (extra._file) lastFile = reply.undoable && !reply.focus ? null : extra._file;
    if (extra._file && !reply.undoable) document.getElementById("reading").open = true;
    reveal(reply.focus);
  } catch (error) {
    announceNotSaved(error instanceof SignedOut ? "Sign in again, then repeat that." : CURES[error.status]);
  }
}

// One action at a time. A row's number may be about to change, so its buttons do not wait their turn.
function run(action, extra = {}, state = null) {
  if (pending && /^(insert|remove):/.test(action)) return;
  pending += 1;
  form.setAttribute("aria-busy", "true");
  queue = queue.then(() => carryOut(action, extra, state)).finally(() => {
    pending -= 1;
    if (!pending) form.removeAttribute("aria-busy");
  });
}

let calculating = false;
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const action = event.submitter?.value ?? "refresh";
  if (action === "calculate" && calculating) return; // a double click would make two runs
  run(action);
  if (action !== "calculate") return;
  calculating = true;
  queue.then(() => { calculating = false; });
});

form.addEventListener("input", ({ target }) => {
  if (!target.name) return;
  unsaved = true;
  if (!pending && notice.textContent) announce("");
  target.removeAttribute("aria-invalid");
  showUnit(target);
});

form.addEventListener("change", ({ target }) => {
  if (redrawing) return;
  if (target.name === "_file" && target.files.length) run("read", { _file: target.files[0] });
  else if (target.closest("#reading") && (lastFile || form.elements._table.value)) run("read", lastFile ? { _file: lastFile } : {});
  else if (target.matches("#shared select, [data-redraws]")) run("refresh");
});

form.addEventListener("paste", (event) => {
  const { target } = event;
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n\r]/.test(text.replace(/[\r\n]+$/, ""))) return;
  if (target.name === "_table") {
    event.preventDefault();
    target.value = text;
    run("read");
  } else if (target.name?.startsWith("marks.")) {
    event.preventDefault();
    const shown = [...target.closest("tr").querySelectorAll("input")].filter((input) => input.offsetParent);
    run(`paste:${target.name}`, { _pasted: text, _columns: shown.map((input) => input.name.split(".").pop()).join(" ") });
  }
});

form.addEventListener("keydown", moveBetweenRows);

form.addEventListener("focusin", ({ target }) => {
  const heading = target.name?.startsWith("marks.") && target.closest("table").rows[0].cells[target.closest("td").cellIndex];
  const source = !heading && target.closest("#shared") && document.getElementById(target.getAttribute("aria-describedby")?.split(" ")[0]);
  if (heading) help.replaceChildren(Object.assign(document.createElement("strong"), { textContent: `${heading.textContent}. ` }), heading.title);
  else if (source) help.replaceChildren(...source.cloneNode(true).childNodes);
});

form.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  reveal(link.hash.slice(1));
});

undo.addEventListener("click", () => run("undo", {}, beforeUndo.map(([name, value]) => [name, name === "_table" ? "" : value])));

addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});

reveal(location.hash.slice(1));
