// The question of a design aid: shows the station only when it counts.
"use strict";

(() => {
  const form = document.querySelector("[data-question]");
  if (!form) return;
  const { place, at, path, start, stop } = form.elements;
  const showStation = () => (at.closest(".field").hidden = place.value !== "station");

  showStation();
  place.addEventListener("change", showStation);
  // One input's range means nothing for another.
  let ranged = path?.value;
  path?.addEventListener("change", () => {
    if (ranged) start.value = stop.value = "";
    ranged = path.value;
  });
  addEventListener("pageshow", showStation);
})();
