// The panel beside the form: the drawing that follows the typing, and help for the focused field.
import { post, snapshot } from "./server.js";

const PAUSE_MS = 250;
const drawing = document.getElementById("drawing");
const help = document.getElementById("field-help");
let timer;
let request;

// The control for the section's position stays in the page while it is in use, or it would lose the focus and the drag.
function show(html) {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
  for (const note of content.querySelectorAll("[data-copy-to]")) document.getElementById(note.dataset.copyTo)?.replaceChildren(note.textContent);
  const parts = [...content.childNodes];
  const control = document.activeElement.closest("#cut");
  const place = parts.findIndex((part) => part.id === "cut");
  if (!control || place < 0) return drawing.replaceChildren(...parts);
  for (const part of [...drawing.childNodes]) if (part !== control) part.remove();
  control.before(...parts.slice(0, place));
  control.after(...parts.slice(place + 1));
}

// Moving the section changes nothing in the member, so the form hears nothing of it.
drawing.addEventListener("input", (event) => {
  event.stopPropagation();
  const [x, slider] = drawing.querySelectorAll("#cut input");
  (event.target === x ? slider : x).value = event.target.value;
  redrawSoon(x.form);
});
drawing.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
});

export function redrawSoon(form) {
  clearTimeout(timer);
  timer = setTimeout(async () => {
    request?.abort();
    request = new AbortController();
    try {
      show(await (await post(drawing.dataset.url, snapshot(form), request.signal)).text());
      drawing.classList.remove("stale");
    } catch (error) {
      if (error.name !== "AbortError") drawing.classList.add("stale");
    }
  }, PAUSE_MS);
}

export function showHelp(input) {
  const source = document.getElementById(input.getAttribute("aria-describedby")?.split(" ")[0]);
  if (!source) return;
  help.replaceChildren(...source.cloneNode(true).childNodes);
  const note = input.selectedOptions?.[0]?.title;
  if (note) help.append(Object.assign(document.createElement("p"), { textContent: note }));
}
