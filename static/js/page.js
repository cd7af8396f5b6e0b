// Small conveniences that any page may ask for with a data attribute.
"use strict";

// <details data-load="URL"> fetches its body the first time it is opened.
for (const details of document.querySelectorAll("details[data-load]")) {
  const body = details.querySelector("[data-body]");
  let requested = false;
  details.addEventListener("toggle", async () => {
    if (!details.open || requested) return;
    requested = true;
    body.textContent = "Loading…";
    try {
      // A redirect leads to the sign-in page, which does not belong inside this one.
      const response = await fetch(details.dataset.load, { redirect: "error" });
      if (!response.ok) throw new Error(response.statusText);
      body.innerHTML = await response.text();
      body.querySelector(`#${CSS.escape(location.hash.slice(1) || "top")}`)?.scrollIntoView();
    } catch {
      requested = false;
      body.textContent = "This could not be loaded. Reload the page and try again.";
    }
  });
}

// <form data-load="URL"> asks that address in place of its own, and shows the answer in the element that follows it.
for (const form of document.querySelectorAll("form[data-load]")) {
  const body = form.nextElementSibling;
  let latest;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const url = (latest = `${form.dataset.load}?${new URLSearchParams(new FormData(form))}`);
    try {
      const response = await fetch(url, { redirect: "error" });
      if (!response.ok) throw new Error(response.statusText);
      const html = await response.text();
      if (url === latest) body.innerHTML = html;
    } catch {
      if (url === latest) body.textContent = "This could not be loaded. Reload the page and try again.";
    }
  });
}

// <a data-opens="id"> also unfolds that <details>, in which its target may be yet to load.
for (const link of document.querySelectorAll("a[data-opens]")) {
  link.addEventListener("click", () => { document.getElementById(link.dataset.opens).open = true; });
}

// <button data-copy="id"> copies that element's text. Without TLS there is no clipboard, so it is selected instead.
for (const button of document.querySelectorAll("button[data-copy]")) {
  button.addEventListener("click", async () => {
    const source = document.getElementById(button.dataset.copy);
    getSelection().selectAllChildren(source);
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected: press Ctrl+C";
    }
  });
}
