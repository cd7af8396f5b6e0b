// Talks to the server about the form as it stands.
import { fetchSignedIn } from "../js/session.js";

export class DiskFull extends Error {}
export class Busy extends Error {}

// Without the CSRF token, which may be replaced while a snapshot is kept for Undo.
export function snapshot(form) {
  const values = new URLSearchParams(new FormData(form));
  values.delete("csrfmiddlewaretoken");
  return values.toString();
}

export async function post(url, body, signal) {
  const headers = { "Content-Type": "application/x-www-form-urlencoded", "X-Editor": "script" };
  const response = await fetchSignedIn(url, { method: "POST", body, signal, headers });
  if (response.status === 507) throw new DiskFull();
  if (response.status === 503 && response.headers.has("Retry-After")) throw new Busy();
  if (!response.ok) throw new Error(response.statusText);
  return response;
}
