// The question of a design aid: shows each field only when it counts.
"use strict";

(() => {
  const form = document.querySelector("[data-question]");
  if (!form) return;
  const { goal, required, place, at, path, start, stop } = form.elements;
  const show = (input, shown) => input && (input.closest(".field").hidden = !shown);
  const showFields = () => {
    const readsForce = goal?.value !== "passing";
    show(required, readsForce);
    show(place, readsForce);
    show(at, readsForce && place.value === "station");
  };

  showFields();
  form.addEventListener("change", showFields);
  // One input's range means nothing for another.
  let ranged = path?.value;
  path?.addEventListener("change", () => {
    if (ranged) start.value = stop.value = "";
    ranged = path.value;
  });
  addEventListener("pageshow", showFields);
})();
