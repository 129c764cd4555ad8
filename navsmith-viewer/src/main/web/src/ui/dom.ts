// All text reaches the page through these functions, as text and never as markup.

/** Returns an element of index.html. */
export function part<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}.`);
  return found as Type;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function button(
  className: string,
  action: () => unknown,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const made = element("button", className, ...children);
  made.addEventListener("click", action);
  return made;
}

export function css(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}

export function swatch(colour: number, shape = ""): HTMLElement {
  const made = element("i", `swatch ${shape}`);
  made.style.background = css(colour);
  return made;
}

/** Returns a name that is cut short if need be, with the whole of it as a tooltip. */
export function name(text: string): HTMLElement {
  return Object.assign(element("span", "name", text), { title: text });
}

export function count(value: number): HTMLElement {
  return element("span", "count", value.toLocaleString("en"));
}

/** Returns a line of a table of fields. */
export function field(key: Node | string, value: Node | string): HTMLElement {
  return element("div", "field", element("dt", "", key), element("dd", "", value));
}

/** Returns a text that a click copies. */
export function copyable(text: string): HTMLElement {
  return Object.assign(
    button("copy", () => copy(text), text),
    { title: "Copy" },
  );
}

export async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  toast(`Copied ${text}`);
}

/** Marks one of some buttons as the one that is on. */
export function press(buttons: Iterable<Element>, pressed?: Element): void {
  for (const each of buttons) each.setAttribute("aria-pressed", `${each === pressed}`);
}

const TOAST_MILLISECONDS = 2500;
let toastTimer = 0;

/** Says something for a moment. */
export function toast(text: string): void {
  const box = part("toast");
  box.textContent = text;
  box.hidden = false;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (box.hidden = true), TOAST_MILLISECONDS);
}

/** Shows a problem until another, or the empty text, replaces it. */
export function warn(text: string): void {
  part("problem").textContent = text;
}

/** Calls an action when a key is pressed by itself, outside a text box. */
export function onKey(key: string, action: () => unknown): void {
  addEventListener("keydown", (event) => {
    const typing = event.target instanceof HTMLInputElement && event.target.type === "search";
    if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.toLowerCase() !== key) return;
    event.preventDefault();
    action();
  });
}

/** Lets only the latest of several waits go on, so that a slow answer never replaces a newer one. */
export class Latest {
  private turn = 0;

  async of<Value>(answer: Promise<Value>): Promise<Value | undefined> {
    const turn = ++this.turn;
    const value = await answer;
    return turn === this.turn ? value : undefined;
  }

  cancel(): void {
    this.turn++;
  }
}
