// Some parts of the form follow what is typed in others: a strand's values, starting heights, the offer to move points.
// The server works them out. Only those parts are replaced, so that the typing and the next click are not disturbed.
import { showUnit } from "./conditions.js";
import { post, snapshot } from "./server.js";
import { redrawSoon } from "./side.js";

const PAUSE_MS = 300;
const SPANS = /^(length|strands\.length|supports\.\d+|support-table\.\d+\.(at|until_age))$/;
const SEVERAL_SPANS = /\d.*[+x×*]\s*\d/;
const SUPPORTS = "[id='f-supports'], [id='f-support-table']";
const SECTION = /^(section\.|section_changes\.|use-section$|level_face$|within$)/;
const STRAND = /^(common|strands|tendons\.\d+)\.(strand|size|steel\.(kind|strength))$/;
const SET_BY_STRAND = ["strand", "size", "steel.kind", "steel.strength", "steel.modulus", "steel.yield_strength"];
const HEIGHT_OF_A_POINT = /\.profile\.\d+\.[yed]$/;
let timer;
let typedIn = null; // the input in which the engineer is typing, until the cursor leaves it
let wholeLength = ""; // the sum of the spans in Length, once the supports on show are theirs

function leads(input) {
  const { name, form } = input;
  if (SPANS.test(name) || STRAND.test(name) || name === "use-layout" || name.endsWith(".steel.modulus")) return true;
  if (SECTION.test(name)) return [...form.querySelectorAll("[name$='._fitted']")].some(({ value }) => value.includes("["));
  if (form.querySelector("#span-change .notice") && /\.(x|at|from|to|harp_\d)$/.test(name)) return true;
  return Boolean(input.closest(".tendon > details")) && !HEIGHT_OF_A_POINT.test(name);
}

function contentOf(part) {
  const inputs = [part, ...part.querySelectorAll("input")].filter(({ name }) => name);
  return JSON.stringify([part.textContent, inputs.map(({ name, value }) => [name, value])]);
}

// An input with the cursor gets it back. A button would lose the click that has begun on it, so its part is spared.
function replace(part, fresh) {
  const focused = part?.contains(document.activeElement) ? document.activeElement : null;
  if (!part || (focused && !focused.matches("input")) || contentOf(part) === contentOf(fresh)) return;
  if (part.matches("input")) return void (part.value = fresh.value);
  const { value, selectionStart, selectionEnd } = focused ?? {};
  part.replaceChildren(...fresh.childNodes);
  const again = focused && document.getElementById(focused.id);
  if (!again) return;
  again.focus({ preventScroll: true });
  if (again.value === value) again.setSelectionRange(selectionStart, selectionEnd);
  else again.select();
}

// Spans in Length replace the supports, so those on show must be theirs.
function takeSupports(form, drawn) {
  const length = form.elements.namedItem("length");
  const sum = drawn.getElementById("f-length")?.value;
  if (!length || length === document.activeElement || !SEVERAL_SPANS.test(length.value) || SEVERAL_SPANS.test(sum)) return;
  const parts = [...form.querySelectorAll(SUPPORTS)].filter((part) => part.querySelector("input[name]"));
  for (const part of parts) replace(part, drawn.getElementById(part.id));
  wholeLength = sum;
}

function takeStrands(form, drawn) {
  for (const strand of drawn.querySelectorAll("[name$='.strand']")) {
    for (const key of SET_BY_STRAND) {
      const input = form.elements[strand.name.replace(/strand$/, key)];
      if (!input || (input === document.activeElement && input.matches("input"))) continue;
      input.value = drawn.getElementById(input.id).value;
      showUnit(input);
    }
  }
}

// Half-typed spans must change nothing for good, so only the notice follows while the cursor is in them.
function take(form, drawn) {
  const isInSpans = SPANS.test(document.activeElement.name);
  takeSupports(form, drawn);
  if (!isInSpans) takeStrands(form, drawn);
  for (const fresh of drawn.querySelectorAll(isInSpans ? "[data-follows='at-once']" : "[data-follows]:not([data-follows] *)")) {
    const part = document.getElementById(fresh.id);
    if (!part?.contains(typedIn)) replace(part, fresh);
  }
  // The time on its ends counts for some supports only, and is on show just then.
  const [onEnds, fresh] = [document, drawn].map((page) => page.getElementById("f-on_ends")?.closest(".field"));
  if (onEnds && fresh) onEnds.hidden = fresh.hidden;
}

// A height that has been typed is the engineer's, even if it is the same as the starting one.
function stopFitting(input) {
  const heights = input.closest(".starting");
  if (!heights) return;
  heights.classList.remove("starting");
  const fitted = heights.closest(".heights").querySelector("[name$='._fitted']");
  if (!fitted.value) return;
  const starting = JSON.parse(fitted.value);
  delete starting[heights.id.split(".").pop()];
  fitted.value = JSON.stringify(starting);
}

const heightsIn = (form) => [...form.querySelectorAll(".heights input")].map(({ name }) => name).join();

async function follow(form) {
  if (form.hasAttribute("aria-busy")) return followSoon(form);
  const sent = snapshot(form);
  try {
    const { html } = await (await post(form.action, `${sent}&_action=refresh`)).json();
    if (sent !== snapshot(form) || form.hasAttribute("aria-busy")) return followSoon(form);
    const heights = heightsIn(form);
    take(form, Object.assign(document.createElement("template"), { innerHTML: html }).content);
    if (heightsIn(form) !== heights) redrawSoon(); // the elevation's points have been waiting for their inputs
  } catch {
    // The next button redraws everything, and says why if it cannot.
  }
}

function followSoon(form, pause = PAUSE_MS) {
  clearTimeout(timer);
  timer = setTimeout(follow, pause, form);
}

// The input last edited is followed once more when the cursor leaves it, since it was spared until then.
export function followTyping(form) {
  let edited = null;
  form.addEventListener("input", ({ target }) => {
    if (!target.name) return;
    for (const copy of form.querySelectorAll(`[data-repeats="${CSS.escape(target.name)}"]`)) copy.textContent = target.value;
    if (target === document.activeElement) typedIn = target;
    stopFitting(target);
    // A support that is typed after the spans holds, so the length no longer stands for them.
    const length = form.elements.namedItem("length");
    if (wholeLength && target.closest(SUPPORTS) && SEVERAL_SPANS.test(length.value)) {
      length.value = wholeLength;
      showUnit(length);
    }
    if (target === length) wholeLength = "";
    const [, owner, key] = STRAND.exec(target.name) ?? [];
    if (owner) document.getElementById(`f-${owner}.strand-source`).replaceChildren();
    // The name no longer stands for these values. The server names them again.
    if (owner && key !== "strand") form.elements[`${owner}.strand`].value = form.elements[`${owner}._strand`].value = "";
    if (!leads(target)) return;
    edited = target;
    followSoon(form);
  });
  form.addEventListener("focusout", ({ target }) => {
    typedIn = null;
    if (target === edited || (edited && target.closest(".heights:has([name$='._fitted'][value*='['])"))) followSoon(form, 0);
  });
}
