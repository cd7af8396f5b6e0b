// Keeps an open page usable when its session ends, or when a sign-in in another tab has replaced its CSRF token.
// The page takes a new token only from the account for which it was drawn.

const notice = document.getElementById("session");
const account = document.querySelector("[name=_account]")?.value;
const tokenInputs = () => document.querySelectorAll("[name=csrfmiddlewaretoken]");
let token = tokenInputs()[0]?.value;
let typed = false;

export class SignedOut extends Error {}

// Resolves to whether the page's account is signed in, and says so on the page if it is not.
async function renew() {
  const response = await fetch(notice.dataset.session, { redirect: "manual", cache: "no-store" });
  if (!response.ok && response.type !== "opaqueredirect") throw new Error(response.statusText);
  const now = response.ok ? await response.json() : null;
  const same = now?.account === account;
  notice.querySelector("strong").textContent = now ? `This browser is now signed in as ${now.username}.` : "Your session has ended.";
  notice.hidden = same;
  if (same) {
    token = now.token;
    for (const input of tokenInputs()) input.value = token;
  }
  return same;
}

// `fetch`, with the page's token. Throws SignedOut while the person has yet to sign in again.
export async function fetchSignedIn(url, options = {}) {
  const send = () => fetch(url, { ...options, redirect: "manual", headers: { ...options.headers, "X-CSRFToken": token, "X-Requested-With": "fetch" } });
  const response = await send();
  // The only redirect is to the sign-in page. Neither it nor a 403 has changed anything, so it is safe to ask again.
  if (response.status !== 403 && response.type !== "opaqueredirect") return response;
  if (await renew()) return send();
  throw new SignedOut("Sign in again first.");
}

// The server can hold typed text for a form that comes too late, but not a file. So an upload asks first.
let cleared = null;
document.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  const hasFile = [...form.querySelectorAll("[type=file]")].some((input) => input.files.length);
  if (!notice || !hasFile || event.defaultPrevented || form === cleared) return;
  event.preventDefault();
  if (!(await renew().catch(() => true))) return;
  cleared = form;
  form.requestSubmit(submitter);
  cleared = null;
});

document.addEventListener("input", ({ target }) => { typed ||= target.form?.getAttribute("method") === "post"; });
addEventListener("focus", () => {
  if (notice && (typed || !notice.hidden)) renew().catch(() => {}); // the next request will report a server that is away
});

// A held form exists nowhere but in its page.
const held = document.querySelector("form[data-held]");
if (held) {
  const ask = (event) => event.preventDefault();
  addEventListener("beforeunload", ask);
  held.addEventListener("submit", () => removeEventListener("beforeunload", ask));
}
