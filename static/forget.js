// "Forget everything". Every tab reloads first, so that no program is left that could store something again.

import { dropOffline } from "./offline.js";

const KEY = "licita.forgetting";
const tabs = new BroadcastChannel(KEY);
tabs.onmessage = (/** @type {MessageEvent<string[]>} */ message) => leave(message.data);

/**
 * @param {string} done What the page says afterwards, when it has no catalogue.
 * @param {string} restart
 */
export function forget(done, restart) {
  tabs.postMessage([done, restart]);
  leave([done, restart]);
}

/** @param {string[]} words */
function leave(words) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(words));
  } finally {
    // The user has already agreed to lose unsaved edits.
    addEventListener("beforeunload", (event) => event.stopImmediatePropagation(), { capture: true });
    history.replaceState(null, "", location.pathname);
    location.reload();
  }
}

/** @returns {string[] | null} */
function askedToForget() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  } catch {
    return null;
  }
}

/** Whether this load of the page was one to forget in. */
export async function finishForgetting() {
  const words = askedToForget();
  if (!words) return false;
  // Other sites may share the origin.
  for (const key of Object.keys(localStorage).filter((key) => key.startsWith("licita."))) localStorage.removeItem(key);
  await dropOffline();
  sessionStorage.removeItem(KEY);
  const [heading, button] = [document.createElement("h1"), document.createElement("button")];
  [heading.textContent, button.textContent] = words;
  button.onclick = () => location.reload();
  const stage = Object.assign(document.createElement("main"), { className: "forgotten" });
  stage.append(heading, button);
  document.body.replaceChildren(stage);
  return true;
}
