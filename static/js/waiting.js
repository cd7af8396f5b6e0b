// Shows how far a worker has come with what a link or a form marked data-waits has asked for.
// The server answers 202 and the progress until the work is done. Then a file is saved, or the page is opened.
// A form that posts cannot be asked again and again, so it only says that it is waiting, in the attribute's words.
"use strict";

(() => {
  const QUIET = 300;  // ms: what is ready by then needs no notice
  const inHand = new Set();

  function notice(title, cancel) {
    const box = document.getElementById("waiting-notice").content.firstElementChild.cloneNode(true);
    const button = box.querySelector("button");
    box.querySelector("strong").textContent = title;
    button.hidden = !cancel;
    button.addEventListener("click", () => { cancel(); box.remove(); });
    const timer = setTimeout(() => document.getElementById("waiting").append(box), QUIET);
    return {
      show(state) {
        box.querySelector("strong").textContent = state.title;
        box.querySelector("span").textContent = state.activity;
        if (state.progress) box.querySelector("progress").value = state.progress;
      },
      fail(words) {
        box.querySelector("span").textContent = words;
        box.querySelector("progress").hidden = true;
        button.textContent = "Close";
      },
      close() { clearTimeout(timer); box.remove(); },
    };
  }

  function fileName(disposition) {
    const encoded = /filename\*=utf-8''([^;]+)/i.exec(disposition);
    return encoded ? decodeURIComponent(encoded[1]) : /filename="(.*)"/.exec(disposition)[1].replace(/\\(.)/g, "$1");
  }

  async function save(response) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await response.blob());
    link.download = fileName(response.headers.get("Content-Disposition"));
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  function open(url) {
    // For the address that is already open, the browser might only scroll.
    if (url.split("#")[0] === location.href.split("#")[0]) location.reload();
    else location.assign(url);
  }

  async function ask(url, title) {
    if (inHand.has(url)) return;
    inHand.add(url);
    const stop = new AbortController();
    const shown = notice(title || "Working", () => stop.abort());
    const headers = { Prefer: "respond-async", "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") };
    try {
      for (;;) {
        const response = await fetch(url, { headers, cache: "no-store", redirect: "manual", signal: stop.signal });
        if (response.status === 202) {
          shown.show(await response.json());
        } else if (response.status === 503 && response.headers.has("Retry-After")) {
          shown.show({ title: title || "Working", activity: "The server is busy. Asking again shortly" });
          await new Promise((resolve) => setTimeout(resolve, 1000 * response.headers.get("Retry-After")));
        } else if (response.headers.get("Content-Disposition")?.startsWith("attachment")) {
          await save(response);
          return shown.close();
        } else {
          const reason = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("not-done");
          if (reason) return shown.fail(reason.textContent);
          // A redirect has left a message for the next page, or wants a sign-in. A page is now given at once.
          open(response.type === "opaqueredirect" ? location.href : url);
          return shown.close();
        }
      }
    } catch {
      if (stop.signal.aborted) shown.close();
      else shown.fail("The server does not answer. Try again.");
    } finally {
      inHand.delete(url);
    }
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-waits]");
    if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    ask(link.href, link.dataset.waits);
  });

  document.addEventListener("submit", (event) => {
    const form = event.target;
    const title = event.submitter?.dataset.waits ?? form.dataset.waits;
    if (title === undefined || event.defaultPrevented) return;
    if (form.method === "post") {
      addEventListener("pagehide", notice(title).close, { once: true });
      return;
    }
    event.preventDefault();
    const url = new URL(form.getAttribute("action") ?? "", location.href);
    url.search = new URLSearchParams(new FormData(form, event.submitter));
    ask(url.href, title);
  });
})();
