// The points of the tendons in the elevation. Moving one, by the pointer or the keys, types in its input.

const layer = document.getElementById("handles");
const form = document.getElementById("editor");
const SLACK_PX = 3; // a press that moves less than this is no drag
const LARGE_STEP = 10;
const KEYS = { ArrowUp: ["upright", -1], ArrowDown: ["upright", 1], ArrowLeft: ["along", -1], ArrowRight: ["along", 1] };
const handles = new Map(); // by element
let canvas;
let drag = null;
let moving = false;
let heldBack = null;

// Whether the `input` event that is being handled comes from a moved point.
export const isMoving = () => moving;

// Rows may have been added or removed, so no point may move until the server has said which input is its own.
// A drag that is under way ends where it is.
export function lockHandles() {
  drag = heldBack = null;
  if (layer) layer.inert = true;
}

// The elements are kept, so that a point keeps the focus.
export function showHandles(list, drawing) {
  if (drag) return void (heldBack = [list, drawing]);
  canvas = drawing?.viewBox.baseVal;
  const unused = new Map([...handles].map(([element, handle]) => [handle.id, element]));
  for (const handle of list.filter(({ upright }) => form.elements[upright.input])) {
    const element = unused.get(handle.id) ?? layer.appendChild(newElement());
    unused.delete(handle.id);
    handles.set(element, handle);
    place(element);
  }
  for (const element of unused.values()) {
    handles.delete(element);
    element.remove();
  }
  layer.inert = false;
}

function newElement() {
  const element = Object.assign(document.createElement("span"), { className: "handle", role: "slider", tabIndex: 0 });
  element.setAttribute("aria-orientation", "vertical");
  return element;
}

function place(element, freedom = handles.get(element).upright) {
  const { tendon, label, left, top, upright } = handles.get(element);
  element.style.left = `${(100 * left) / canvas.width}%`;
  element.style.setProperty("--along", left / canvas.width);
  element.style.top = `${(100 * top) / canvas.height}%`;
  element.dataset.input = upright.input;
  element.dataset.reading = `${tendon}: ${Number(freedom.value.toFixed(3))} ${freedom.unit}`;
  element.ariaLabel = label;
  element.ariaValueMin = Math.min(upright.least, upright.value);
  element.ariaValueMax = Math.max(upright.greatest, upright.value);
  element.ariaValueNow = upright.value;
  element.ariaValueText = `${upright.value} ${upright.unit}`;
}

function snapped({ least, greatest, step }, value) {
  const steps = Math.min(Math.max(Math.round(value / step), Math.ceil(least / step - 1e-9)), Math.floor(greatest / step + 1e-9));
  return Number((steps * step).toFixed(6));
}

// One input may hold the height of several points, as the low points of a drape do. They all move.
function move(element, way, value, text = String(value)) {
  const name = handles.get(element)[way].input;
  for (const [other, handle] of handles) {
    const freedom = handle[way];
    if (freedom?.input !== name) continue;
    handle[way === "upright" ? "top" : "left"] += (value - freedom.value) * freedom.pace;
    freedom.value = value;
    place(other, freedom);
  }
  const input = form.elements[name];
  if (input.value === text) return;
  input.value = text;
  heldBack = null;
  moving = true;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  moving = false;
}

// Points may lie closer than their targets are wide. Of two in one place, that with the focus is taken.
function nearestTo({ clientX, clientY }) {
  const distance = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY) - (element === document.activeElement ? 0.1 : 0);
  };
  return [...handles.keys()].reduce((best, element) => (distance(element) < distance(best) ? element : best));
}

function endDrag() {
  drag = null;
  if (heldBack) showHandles(...heldBack);
  heldBack = null;
}

function cancelDrag() {
  if (drag?.way) move(drag.element, drag.way, drag.value, drag.text);
  endDrag();
}

layer?.addEventListener("pointerdown", (event) => {
  if (event.button) return;
  event.preventDefault();
  const element = nearestTo(event);
  element.focus({ preventScroll: true });
  element.setPointerCapture(event.pointerId);
  drag = { element, x: event.clientX, y: event.clientY, zoom: layer.clientWidth / canvas.width };
});

// A drag keeps to the direction in which it starts, so that raising a point does not also shift it.
layer?.addEventListener("pointermove", ({ clientX, clientY }) => {
  if (!drag) return;
  const handle = handles.get(drag.element);
  const moved = { along: clientX - drag.x, upright: clientY - drag.y };
  if (!drag.way) {
    if (Math.hypot(moved.along, moved.upright) < SLACK_PX) return;
    drag.way = handle.along && Math.abs(moved.along) > Math.abs(moved.upright) ? "along" : "upright";
    drag.value = handle[drag.way].value;
    drag.text = form.elements[handle[drag.way].input].value;
  }
  const freedom = handle[drag.way];
  move(drag.element, drag.way, snapped(freedom, drag.value + moved[drag.way] / drag.zoom / freedom.pace));
});

layer?.addEventListener("pointerup", endDrag);
layer?.addEventListener("pointercancel", cancelDrag);

layer?.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return cancelDrag();
  const [way, direction] = KEYS[event.key] ?? [];
  const freedom = handles.get(event.target)?.[way];
  if (!freedom || drag) return;
  event.preventDefault();
  const change = direction * Math.sign(freedom.pace) * freedom.step * (event.shiftKey ? LARGE_STEP : 1);
  move(event.target, way, snapped(freedom, freedom.value + change));
});

// The inputs of the point with the focus are marked in the form.
for (const type of ["focusin", "focusout"]) {
  layer?.addEventListener(type, ({ target }) => {
    form.elements[target.dataset.input]?.classList.toggle("followed", type === "focusin");
  });
}
