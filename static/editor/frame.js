// What the forms of a member and of a tendon schedule share: the notice with Undo, and keeping one's place in the form.

const form = document.getElementById("editor");
const notice = document.getElementById("notice");
const undo = document.getElementById("undo");

// The entries that Undo would bring back, or null.
export let beforeUndo = null;

export function announce(text, state = null) {
  notice.textContent = text;
  beforeUndo = state;
  undo.hidden = !state;
}

export function announceNotSaved(cure = "The server did not take that. Try again.") {
  announce(`Not saved, but your entries are still here. ${cure}`, beforeUndo);
}

// A new row gets an address of its own when it is first saved.
export function moveTo(address) {
  if (address === form.getAttribute("action")) return;
  form.setAttribute("action", address);
  history.replaceState(null, "", address);
}

// `redraw` replaces inputs inside `part`. The open folds, the columns on show, the scroll and the cursor stay.
export function keepingPlace(part, redraw) {
  const opened = [...part.querySelectorAll("details[open]:not([data-closes])")].map((details) => details.id);
  const ticked = [...part.querySelectorAll(".show-rare :checked")].map((box) => box.id);
  const { id, selectionStart, selectionEnd } = document.activeElement;
  const top = scrollY;
  redraw();
  for (const name of opened) document.getElementById(name)?.setAttribute("open", "");
  for (const name of ticked) document.getElementById(name)?.setAttribute("checked", "");
  scrollTo(scrollX, top);
  const focused = id && document.getElementById(id);
  if (!focused) return;
  focused.focus({ preventScroll: true });
  if (typeof selectionStart === "number") focused.setSelectionRange(selectionStart, selectionEnd);
}
