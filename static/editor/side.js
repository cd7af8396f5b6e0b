// The panel beside the form: the figures and the drawings that follow the typing, and help for the focused field.
import { SignedOut } from "../js/session.js";
import { isMoving, lockHandles, showHandles } from "./drag.js";
import { post, snapshot } from "./server.js";

const PAUSE_MS = 25;
// One question is asked at a time, unless its answer is this late.
const PATIENCE_MS = 600;
// A slow member is calculated on a worker, and only once the typing has stopped.
const PAUSE_FOR_A_WORKER_MS = 400;
const form = document.getElementById("editor");
const side = document.getElementById("side");
const views = document.getElementById("views");
const drawing = document.getElementById("drawing");
const waiting = document.getElementById("live-waiting");
const help = document.getElementById("field-help");
let changes = 0;
let timer;
let request = null;

// `current`, `updating` or `outdated`. Only current figures are in colour.
function setState(state) {
  side.dataset.state = state;
  for (const part of side.querySelectorAll(".figures")) part.inert = state === "outdated";
}

// The control for the section's position stays in the page while it is in use, or it would lose the focus and the drag.
function showDrawing(parts) {
  const control = document.activeElement.closest("#cut");
  const place = parts.findIndex((part) => part.id === "cut");
  if (!control || place < 0) return drawing.replaceChildren(...parts);
  for (const part of [...drawing.childNodes]) if (part !== control) part.remove();
  control.before(...parts.slice(0, place));
  control.after(...parts.slice(place + 1));
}

function showPart(part) {
  const place = document.getElementById(part.dataset.part);
  if (place === drawing) return showDrawing([...part.childNodes]);
  for (const { id } of place.querySelectorAll("details[open]")) part.querySelector(`#${id}`)?.setAttribute("open", "");
  place.replaceChildren(...part.childNodes);
}

// An answer that the typing has passed is still drawn, so that a drag shows its effect. It stays marked as updating.
function show(html, isLatest) {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
  const parts = Object.fromEntries([...content.children].map((part) => [part.dataset.part, part]));
  if (parts["live-waiting"] && !isLatest) return;
  for (const note of content.querySelectorAll("[data-copy-to]")) document.getElementById(note.dataset.copyTo)?.replaceChildren(note.textContent);
  waiting?.replaceChildren();
  Object.values(parts).forEach(showPart);
  side.classList.remove("unreached");
  if (!isLatest) return setState("updating");
  setState(parts["live-waiting"] ? "outdated" : "current");
  if (parts.elevation) showHandles(JSON.parse(parts.elevation.dataset.handles), side.querySelector("#elevation svg"));
  if (parts["live-waiting"]?.dataset.pending === "soon") timer = setTimeout(ask, PAUSE_FOR_A_WORKER_MS, "wait");
}

function showFailure(error) {
  setState("outdated");
  side.classList.add("unreached");
  const text = error instanceof SignedOut ? "Sign in again to see new figures." : "The server gave no new figures.";
  const retry = Object.assign(document.createElement("button"), { type: "button", className: "small", id: "live-now", textContent: "Try again" });
  waiting?.replaceChildren(`${text} `, retry);
}

// `figures` is "quick" for those that the server has at once, or "wait" to have a worker make them if need be.
async function ask(figures = "quick") {
  request?.controller.abort();
  const own = request = { controller: new AbortController(), changes, started: performance.now(), waits: figures === "wait" };
  const extra = new URLSearchParams({ _figures: figures, _width: views.clientWidth });
  try {
    const html = await (await post(side.dataset.url, `${snapshot(form)}&${extra}`, own.controller.signal)).text();
    if (request === own) show(html, own.changes === changes);
  } catch (error) {
    if (request === own && own.changes === changes) showFailure(error);
  }
  if (request !== own) return;
  request = null;
  if (own.changes !== changes) askAfter(0);
}

function askAfter(pause) {
  clearTimeout(timer);
  timer = setTimeout(ask, pause);
}

// For a change whose effect on the fields only the server knows. `redrawSoon` follows when it has answered.
export function holdFigures() {
  changes += 1;
  if (side.dataset.state === "current") setState("updating");
  if (!isMoving()) lockHandles();
}

export function redrawSoon() {
  holdFigures();
  const patience = request && !request.waits ? request.started + PATIENCE_MS - performance.now() : 0;
  askAfter(Math.max(patience, isMoving() ? 0 : PAUSE_MS));
}

// Moving the section changes nothing in the member, so the form hears nothing of it.
drawing.addEventListener("input", (event) => {
  event.stopPropagation();
  const [x, slider] = drawing.querySelectorAll("#cut input");
  (event.target === x ? slider : x).value = event.target.value;
  redrawSoon();
});
drawing.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
});

side.addEventListener("click", ({ target }) => {
  if (target.id !== "live-now") return;
  waiting.replaceChildren("Calculating…");
  ask("wait");
});

// The panel turns to the section while its fields have the cursor, and back to the charts afterwards.
let isAtSection = false;
function turnTo({ name }) {
  if (!name || name === "_at" || isAtSection === name.startsWith("section")) return;
  isAtSection = !isAtSection;
  views.scrollTop = isAtSection ? drawing.offsetTop : 0;
}

export function showHelp(input) {
  turnTo(input);
  const source = document.getElementById(input.getAttribute("aria-describedby")?.split(" ")[0]);
  if (!source) return;
  help.replaceChildren(...source.cloneNode(true).childNodes);
  const note = input.selectedOptions?.[0]?.title;
  if (note) help.append(Object.assign(document.createElement("p"), { textContent: note }));
}

ask();
