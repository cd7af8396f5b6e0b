// Pasted cells and imported files, as actions of the form. The server reads both.
import { fetchSignedIn, SignedOut } from "../js/session.js";

// The action and its data for a paste of several cells into a table, or null for any other paste.
export function pasteOf(event) {
  const text = event.clipboardData.getData("text/plain");
  const part = event.target.closest?.(".table, .values");
  // Browsers aim a paste at the text near a button or a select, not at the control itself.
  const focused = document.activeElement;
  const owner = focused.closest(".table, .values") ?? part;
  if (!owner || !/[\t\n\r]/.test(text.replace(/[\r\n]+$/, ""))) return null;
  const isCell = focused.matches("input[name], select[name]");
  const shown = isCell ? [...(focused.closest("tr")?.cells ?? [])].filter((cell) => cell.offsetParent) : [];
  const columns = shown.flatMap((cell) => cell.querySelector("input, select")?.name.split(".").pop() ?? []);
  return [`paste:${isCell ? focused.name : owner.id.slice(2)}`, { _pasted: text, _columns: columns.join(" ") }];
}

// Resolves to the JSON of the previewed values, or to null if the dialogue is cancelled.
export async function askForFile(url) {
  const page = async (options) => {
    const response = await fetchSignedIn(url, options);
    if (!response.ok) throw new Error(response.status === 413 ? await response.text() : "");
    return response.text();
  };
  const dialogue = Object.assign(document.createElement("dialog"), { className: "import", innerHTML: await page() });
  dialogue.setAttribute("aria-labelledby", "import-title");
  const [form, result, use] = ["form", ".import-result", "[data-use]"].map((name) => dialogue.querySelector(name));
  let latest = 0;

  async function preview() {
    const mine = ++latest;
    use.disabled = true;
    result.textContent = "Reading…";
    try {
      const html = await page({ method: "POST", body: new FormData(form) });
      if (mine !== latest) return;
      result.innerHTML = html;
    } catch (error) {
      const cure = error instanceof SignedOut ? "Your session has ended: cancel, sign in again, and choose it again." : `Choose it again. ${error.message}`;
      if (mine === latest) result.textContent = `The file could not be sent. ${cure}`;
      return;
    }
    use.disabled = !result.querySelector("[data-value]");
    if (result.querySelector("[data-option]:not([data-option=file])")) form.querySelector("details").open = true;
  }

  form.addEventListener("change", preview);
  form.addEventListener("submit", (event) => event.preventDefault());
  use.addEventListener("click", () => dialogue.close(result.querySelector("[data-value]").dataset.value));
  form.querySelector("[data-cancel]").addEventListener("click", () => dialogue.close());
  document.body.append(dialogue);
  dialogue.showModal();
  await new Promise((resolve) => dialogue.addEventListener("close", resolve));
  dialogue.remove();
  return dialogue.returnValue || null;
}
