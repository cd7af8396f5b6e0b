// One tendon at a time. The server judges what is typed; this script asks it, and keeps what is not yet saved.
import { fetchSignedIn, SignedOut } from "./session.js";

const PAUSE_MS = 200;
const RETRY_MS = 4000;
const PATIENCE_MS = 15000;

const form = document.getElementById("jack");
const address = form.getAttribute("action");
const draftKey = form.dataset.drafts + form.elements.label.value;
const fields = [...form.elements].filter((field) => field.name.startsWith("0-"));
const typed = () => Object.fromEntries(fields.map((field) => [field.name, field.value]));

let latest = 0; // counts keys and requests: only a reply to the last of them is shown
let timer;
let saves = Promise.resolve(); // a request waits for the save before it, whose reply has the row's new version
let unsaved = "unsaved" in form.dataset;
let kept = false;

function keepDraft() {
  try {
    if (unsaved) localStorage.setItem(draftKey, JSON.stringify(typed()));
    else localStorage.removeItem(draftKey);
    kept = true;
  } catch {
    kept = false; // the browser allows no storage, so the page asks before it is left
  }
}

function drafts() {
  try {
    return Object.entries(localStorage).filter(([key]) => key.startsWith(form.dataset.drafts));
  } catch {
    return [];
  }
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function withdrawVerdict(words) {
  document.getElementById("verdict").replaceChildren(element("div", "judgement", element("strong", "", words)));
  document.getElementById("remarks").replaceChildren();
}

function saySaving(heading, words = "") {
  document.getElementById("saving").replaceChildren(element("p", "unsaved", element("b", "", heading), ` ${words}`));
}

// Resolves to the form of the reply.
async function post(button) {
  const body = new URLSearchParams(new FormData(form));
  if (button.name) body.set(button.name, button.value);
  const response = await fetchSignedIn(address, { method: "POST", body, signal: AbortSignal.timeout(PATIENCE_MS) });
  const reply = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("jack");
  if (!reply) throw Object.assign(new Error(), { status: response.status });
  return reply;
}

// The reply has the row's version and what others have saved in it. The person's own typing stays as it is.
function takeFields(reply, sent) {
  for (const field of fields) {
    const theirs = reply.elements[field.name];
    if (field.value === sent[field.name] && !theirs.closest(".unsaved") && field.value.trim() !== theirs.value) field.value = theirs.value;
  }
}

function show(reply) {
  for (const part of reply.querySelectorAll("[data-part]")) document.getElementById(part.id).replaceChildren(...part.childNodes);
  for (const field of fields) field.ariaInvalid = reply.elements[field.name].ariaInvalid;
  if (reply.querySelector("#more[open]")) document.getElementById("more").open = true;
  unsaved = "unsaved" in reply.dataset;
  keepDraft();
  if (reply.dataset.onward) location.assign(reply.dataset.onward);
}

function sayFailure(error, button) {
  const refused = error.status < 500;
  let cause = "No connection.";
  if (error instanceof SignedOut) cause = "Sign in again.";
  else if (error.status) cause = refused ? "The server refused this. Open the page again." : "The server is busy.";
  if (!document.querySelector("#verdict :is(.passed, .failed, .incomplete)")) withdrawVerdict("Not judged");
  if (unsaved) saySaving("Not saved.", `${cause} What you typed is kept on this ${kept ? "device" : "page"}.`);
  else saySaving(cause);
  if (!refused) timer = setTimeout(send, RETRY_MS, button);
}

const CHECK = { name: "_check", value: "1" };

async function send(button) {
  clearTimeout(timer);
  const turn = ++latest;
  const done = saves.then(async () => {
    if (button === CHECK && turn !== latest) return;
    const sent = typed();
    try {
      const reply = await post(button);
      if (button !== CHECK || turn === latest) takeFields(reply, sent);
      if (turn === latest) show(reply);
      else keepDraft();
    } catch (error) {
      if (turn === latest) sayFailure(error, button);
    }
  });
  if (button !== CHECK) saves = done;
}

function changed() {
  latest += 1;
  unsaved = true;
  keepDraft();
  withdrawVerdict("Checking…");
  saySaving("Not saved yet.");
  clearTimeout(timer);
  timer = setTimeout(send, PAUSE_MS, CHECK);
}

form.addEventListener("input", ({ target }) => { if (fields.includes(target)) changed(); });

let busy = false;
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const { name, value } = event.submitter ?? {};
  if (name === "_read") {
    // The page is drawn anew for the other elongation, and takes the draft up again.
    if (unsaved && !kept) return saySaving("Not saved yet.", "Save or discard this first.");
    return location.assign(`${address}?${new URLSearchParams({ label: form.elements.label.value, read: value })}`);
  }
  // A second tap must not answer a conflict that the person has yet to see.
  if (busy) return;
  busy = true;
  if (unsaved) saySaving("Saving…");
  send({ name, value });
  await saves;
  busy = false;
});

form.addEventListener("click", ({ target }) => {
  if (!target.closest("[data-discard]")) return;
  latest += 1;
  clearTimeout(timer);
  unsaved = false;
  keepDraft();
});

addEventListener("beforeunload", (event) => { if (unsaved && !kept) event.preventDefault(); });
addEventListener("pageshow", ({ persisted }) => { if (persisted) location.reload(); });

form.querySelector("[name=_check]").hidden = true;
for (const [key, text] of drafts()) {
  if (key !== draftKey) {
    const label = key.slice(form.dataset.drafts.length);
    const list = document.getElementById("drafts");
    list.append(Object.assign(element("a", "", label), { href: `${address}?${new URLSearchParams({ label })}` }));
    list.hidden = false;
  } else if (!unsaved) {
    const draft = JSON.parse(text);
    for (const field of fields) field.value = draft[field.name] ?? field.value;
    changed();
  }
}
