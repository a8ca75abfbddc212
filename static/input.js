// What the keyboard and the pointer do in every view: the focus is never lost, menus close, and a double click acts once.

/** @param {Element} element */
const isUsable = (element) => element.checkVisibility() && !element.matches(":disabled");
/** @param {Element} element */
const nameOf = (element) => element.getAttribute("aria-label") ?? element.textContent;

/**
 * Finds where work goes on after a control is gone: at one drawn in its place, or at the nearest thing left to do.
 * @param {Element} gone
 * @param {Element[]} around Its former ancestors, the nearest first.
 */
function successor(gone, around) {
  const left = around.filter(isUsable);
  const last = left.findIndex((element) => element.matches("dialog, main, body"));
  for (const scope of left.slice(0, last + 1)) {
    const twins = nameOf(gone) ? [...scope.querySelectorAll(gone.localName)].filter((other) => nameOf(other) === nameOf(gone)) : [];
    const found = [...twins, ...scope.querySelectorAll(":scope > summary, [data-next]")].find(isUsable);
    if (found) return found;
  }
  return left.find((element) => element.matches("section, dialog, main"));
}

function keepFocus() {
  /** @type {Element[]} */
  let trail = [];
  let frame = 0;
  addEventListener("focusin", (event) => (trail = event.composedPath().filter((target) => target instanceof Element)));
  addEventListener("pointerdown", (event) => {
    if (!(event.target instanceof Node && trail[0]?.contains(event.target))) trail = [];
  });
  const restore = () => {
    const [last, ...around] = trail;
    if (!last || isUsable(last) || ![document.body, last].includes(document.activeElement ?? last)) return;
    const next = successor(last, around);
    if (!(next instanceof HTMLElement)) return;
    if (next.tabIndex < 0) next.tabIndex = -1;
    next.focus({ preventScroll: true });
  };
  new MutationObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(restore);
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ["hidden", "disabled", "open"] });
}

function closeMenus() {
  const open = () => document.querySelectorAll("details.menu[open]");
  addEventListener("click", ({ target }) => {
    const isChoice = target instanceof Element && target.closest("button, input[type=file]") !== null;
    for (const menu of open()) if (isChoice || !(target instanceof Node && menu.contains(target))) menu.removeAttribute("open");
  });
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") for (const menu of open()) menu.removeAttribute("open");
  });
}

/** The controls on which a second click would act twice, or land on the next file, answer, fix or order. */
const ONCE = [
  "[data-view=check] :is(button, .board tr):not(.group *)",
  ".intraday :is(.ticket, .orders, .capacities) button",
  ".lesson button",
  "[data-view=game] button:not(.group *)",
  ".saved button",
  ".editors .toolbar button",
].join();

function ignoreSecondClicks() {
  addEventListener("click", (event) => {
    const isOnce = event.target instanceof Element && event.target.closest(ONCE);
    if (event.detail > 1 && isOnce) event.stopPropagation();
  }, { capture: true });
}

export function watchInput() {
  keepFocus();
  closeMenus();
  ignoreSecondClicks();
}
