// Drives Chromium for the Java tests and the benchmark; see Browser.java. It reads one step a line,
// as a JSON array of a name and its arguments, and answers each with a line of JSON.
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const OFF_THE_NETWORK = [
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];
const WITHOUT_A_GRAPHICS_CARD = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];
const PATIENCE_MILLISECONDS = 60_000;

const [executablePath, width, height] = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath,
  args: [...OFF_THE_NETWORK, ...WITHOUT_A_GRAPHICS_CARD],
});
const page = await browser.newPage({
  viewport: { width: Number(width), height: Number(height) },
  reducedMotion: "reduce",
  permissions: ["clipboard-read", "clipboard-write"],
});
page.setDefaultTimeout(PATIENCE_MILLISECONDS);

/** @type {string[]} */
const errors = [];
page.on("pageerror", (error) => errors.push(String(error)));
page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
page.on("request", (request) => {
  if (!/^(file:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) {
    errors.push(`The page asked for ${request.url()}`);
  }
});

/** Waits until the stage has drawn all that was asked of it. */
async function settle() {
  await page.locator("body:not(.loading) #canvas:not([aria-busy])").waitFor();
}

/** @param {string} selector */
async function middle(selector) {
  await settle();
  const box = await page.locator(selector).first().boundingBox();
  if (!box) throw new Error(`${selector} is not on the screen`);
  return [box.x + box.width / 2, box.y + box.height / 2];
}

/** @type {Record<string, (...parts: string[]) => Promise<unknown>>} */
const steps = {
  open: (address) => page.goto(address).then(settle),
  leave: () => page.goto("about:blank").then(() => null),
  click: (selector) => page.locator(selector).first().click(),
  fill: (selector, text) => page.fill(selector, text),
  press: (key) => page.keyboard.press(key),
  clickAt: (x, y) => page.mouse.click(Number(x), Number(y)),
  scroll: (pixels) => page.mouse.wheel(0, Number(pixels)),
  async drag(button, ...numbers) {
    const [x, y, toX, toY] = numbers.map(Number);
    const which = { button: /** @type {"left" | "right"} */ (button) };
    await page.mouse.move(x, y);
    await page.mouse.down(which);
    await page.mouse.move(toX, toY);
    await page.mouse.up(which);
  },
  middle,
  text: (selector) => page.locator(selector).filter({ visible: true }).first().innerText(),
  count: (selector) => page.locator(selector).count(),
  await: (selector) => page.locator(selector).first().waitFor(),
  attribute: (selector, name) => page.getAttribute(selector, name),
  clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
  screenshot: async () => (await settle().then(() => page.screenshot())).toString("base64"),
  errors: async () => errors.splice(0),
};

for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...parts] = JSON.parse(line);
  const answer = await steps[name](...parts).then(
    (value) => ({ value }),
    (error) => ({ failure: [String(error), ...errors].join("\n") }),
  );
  console.log(JSON.stringify(answer));
}
await browser.close();
