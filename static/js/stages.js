// Steps through the stages in place. Without this script, the same links load the page at the chosen stage.
"use strict";

(() => {
  const card = document.getElementById("construction");
  if (!card) return;
  const body = card.querySelector("[data-body]");
  const strip = card.querySelector(".stage-strip");
  const links = [...strip.querySelectorAll("a")];
  const [previous, next] = ["prev", "next"].map((rel) => card.querySelector(`[rel=${rel}]`));
  const narrow = matchMedia("(max-width: 560px)");
  const fetched = new Map();
  let current = links.findIndex((link) => link.hasAttribute("aria-current"));
  let wanted;

  function address(index) {
    return `${card.dataset.stageSource}?stage=${index + 1}${narrow.matches ? "&narrow" : ""}`;
  }

  async function load(url) {
    // A redirect leads to the sign-in page, which does not belong inside this one.
    const response = await fetch(url, { redirect: "error" });
    if (!response.ok) throw new Error(response.statusText);
    fetched.set(url, await response.text());
  }

  function mark() {
    links.forEach((link, index) => { link.ariaCurrent = index === current ? "step" : null; });
    for (const [button, link] of [[previous, links[current - 1]], [next, links[current + 1]]]) {
      button.href = (link ?? links[current]).href;
      button.ariaDisabled = link ? null : "true";
    }
    const item = links[current].parentElement;
    strip.scrollLeft = item.offsetLeft - (strip.clientWidth - item.offsetWidth) / 2;
  }

  async function show(index) {
    if (!links[index]) return;
    current = index;
    mark();
    const url = (wanted = address(index));
    body.ariaBusy = "true";
    if (!fetched.has(url)) await load(url).catch(() => {});
    if (url !== wanted) return;
    body.ariaBusy = null;
    // The last stage must not stay under a strip that now names another.
    if (fetched.has(url)) body.innerHTML = fetched.get(url);
    else body.textContent = "This stage could not be loaded. Reload the page and try again.";
    card.querySelector("[data-announce]").textContent = (body.querySelector("h3") ?? body).textContent;
  }

  card.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    const index = link === previous ? current - 1 : link === next ? current + 1 : links.indexOf(link);
    const isStep = link === previous || link === next || index >= 0;
    if (!isStep || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    show(index);
  });

  card.addEventListener("keydown", (event) => {
    const index = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: links.length - 1 }[event.key];
    // A wide table scrolls with the same keys.
    if (index === undefined || event.altKey || event.ctrlKey || event.metaKey || event.target.closest(".scroll")) return;
    event.preventDefault();
    if (strip.contains(event.target)) links[index]?.focus({ preventScroll: true });
    show(index);
  });

  // A click anywhere in the card gives it the keys.
  card.tabIndex = -1;
  card.querySelector("[data-keys]").hidden = false;
  narrow.addEventListener("change", () => show(current));
  if (narrow.matches) show(current);
  else mark();
})();
