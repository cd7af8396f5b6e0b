// Draws the result's charts. A card shows the one chart whose fields match the card's controls.
"use strict";

(() => {
  const LEAST_HEIGHT = 340;  // px
  const source = document.getElementById("charts");
  const charts = JSON.parse(source.textContent);
  // The buttons are listed one by one, because Plotly's own set has some that lead to its servers.
  const config = {
    responsive: true,
    displaylogo: false,
    showTips: false,
    modeBarButtons: [["zoom2d", "pan2d", "resetScale2d", "toImage"]],
    toImageButtonOptions: { filename: "chart", scale: 2 },
  };

  function chosen(card) {
    const controls = [...card.querySelectorAll("[name]:not(form *)")];
    return charts.find((chart) => controls.every(({ name, value }) => String(chart[name] ?? "") === value));
  }

  async function fetchFigure(key) {
    const address = document.querySelector("[data-chart-source]").dataset.chartSource;
    const response = await fetch(`${address}?${new URLSearchParams({ key })}`, { redirect: "error" });
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }

  // The frame that the card's slider points to, which starts at the last.
  function slide(card, frames) {
    const slider = card.querySelector("[type=range]");
    if (slider.disabled) Object.assign(slider, { max: frames.length - 1, value: frames.length - 1, disabled: false });
    const frame = frames[slider.value];
    slider.ariaValueText = card.querySelector("output").value = frame.name;
    return frame;
  }

  function move(card) {
    const slider = chosen(card)?.figure?.slider;
    if (!slider) return;
    const { name, y } = slide(card, slider.frames);
    Plotly.restyle(card.querySelector(".chart"), { name, y: [y] }, slider.trace);
  }

  // The height at which a chart ends within the first screen, unless that would make it too low to read.
  function fitted(plot, height) {
    const room = innerHeight - (plot.getBoundingClientRect().top + scrollY) - 8;
    if (room <= 0) return height;  // as on a phone, where it starts below that screen
    return Math.min(height, Math.max(LEAST_HEIGHT, Math.floor(room)));
  }

  async function draw(card) {
    const chart = chosen(card);
    const plot = card.querySelector(".chart");
    const title = card.querySelector("h2");
    if (!chart) return;
    chart.figure ??= await fetchFigure(chart.key).catch(() => null);
    if (chart !== chosen(card)) return;
    if (!chart.figure) {
      // The last chart must not stay under controls that now name another.
      Plotly.purge(plot);
      title.textContent = "This chart could not be loaded. Reload the page and try again.";
      return;
    }
    title.textContent = chart.title;
    const { data, layout } = structuredClone(chart.figure);
    layout.font.family = getComputedStyle(plot).fontFamily;
    if (chart.figure.slider) Object.assign(data[chart.figure.slider.trace], slide(card, chart.figure.slider.frames));
    if ("firstScreen" in card.dataset) layout.height = fitted(plot, layout.height);
    // A tall chart keeps its height when the window is resized.
    plot.style.minHeight = layout.height ? `${layout.height}px` : "";
    await Plotly.react(plot, data, layout, config);
  }

  for (const card of document.querySelectorAll("[data-chart-card]")) {
    card.addEventListener("change", ({ target }) => target.name && !target.form && draw(card));
    card.querySelector("[type=range]")?.addEventListener("input", () => move(card));
    draw(card);
  }
})();
