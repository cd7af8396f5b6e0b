// Some parts of the form follow what is typed in others: a strand's values, starting heights, the offer to move points.
// The server works them out. Only those parts are replaced, so that the typing and the next click are not disturbed.
import { showUnit } from "./conditions.js";
import { post, snapshot } from "./server.js";

const PAUSE_MS = 300;
const SPANS = /^(length|strands\.length|supports\.\d+|support-table\.\d+\.(at|until_age))$/;
const SECTION = /^(section\.|section_changes\.|use-section$|level_face$|within$)/;
const STRAND = /^(common|strands|tendons\.\d+)\.(strand|size|steel\.(kind|strength))$/;
const SET_BY_STRAND = ["strand", "size", "steel.kind", "steel.strength", "steel.modulus", "steel.yield_strength"];
const HEIGHT_OF_A_POINT = /\.profile\.\d+\.[yed]$/;
let timer;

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

// Half-typed spans must change nothing for good, so only the notice follows while the cursor is in them.
function take(form, drawn) {
  const focused = document.activeElement;
  const parts = SPANS.test(focused.name) ? "[data-follows='at-once']" : "[data-follows]:not([data-follows] *)";
  for (const strand of SPANS.test(focused.name) ? [] : drawn.querySelectorAll("[name$='.strand']")) {
    for (const key of SET_BY_STRAND) {
      const name = strand.name.replace(/strand$/, key);
      const input = form.elements[name];
      if (!input || (input === focused && input.matches("input"))) continue;
      input.value = drawn.getElementById(input.id).value;
      showUnit(input);
    }
  }
  for (const fresh of drawn.querySelectorAll(parts)) {
    const part = document.getElementById(fresh.id);
    if (!part || part.contains(focused) || contentOf(part) === contentOf(fresh)) continue;
    if (part.matches("input")) part.value = fresh.value;
    else part.replaceChildren(...fresh.childNodes);
  }
}

async function follow(form) {
  if (form.hasAttribute("aria-busy")) return followSoon(form);
  const sent = snapshot(form);
  try {
    const { html } = await (await post(form.action, `${sent}&_action=refresh`)).json();
    if (sent !== snapshot(form) || form.hasAttribute("aria-busy")) return followSoon(form);
    take(form, Object.assign(document.createElement("template"), { innerHTML: html }).content);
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
    target.closest(".starting")?.classList.remove("starting");
    const [, owner, key] = STRAND.exec(target.name) ?? [];
    if (owner) document.getElementById(`f-${owner}.strand-source`).replaceChildren();
    // The name no longer stands for these values. The server names them again.
    if (owner && key !== "strand") form.elements[`${owner}.strand`].value = form.elements[`${owner}._strand`].value = "";
    if (!leads(target)) return;
    edited = target;
    followSoon(form);
  });
  form.addEventListener("focusout", ({ target }) => {
    if (target === edited || (edited && target.closest(".heights:has([name$='._fitted'][value*='['])"))) followSoon(form, 0);
  });
}
