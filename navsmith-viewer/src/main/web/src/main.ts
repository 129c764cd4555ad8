import { App } from "./app";
import type { StateHeader } from "./data/model";
import { read, served } from "./data/source";
import { toast, warn } from "./ui/dom";

const LOOK_EVERY_MILLISECONDS = 500;
const SERVER_GONE = "navsmith has stopped. Start it again for routes, fields and reloading.";

const message = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** Shows the mesh, and again whenever the server has read its files anew. */
async function follow(app: App): Promise<never> {
  let shown = "";
  let complaint = "";
  for (;;) {
    const state = await read<StateHeader>("state").then(
      (pack) => pack.header,
      (error) => ({
        revision: shown,
        problem: error instanceof TypeError ? SERVER_GONE : message(error),
      }),
    );
    if (state.problem !== complaint) warn(state.problem);
    complaint = state.problem;
    if (state.revision !== shown) {
      await app.load().catch((error) => warn(message(error)));
      if (shown) toast("Reloaded");
      shown = state.revision;
    }
    do await new Promise((resume) => setTimeout(resume, LOOK_EVERY_MILLISECONDS));
    while (document.hidden);
  }
}

addEventListener("unhandledrejection", (event) => toast(message(event.reason)));

try {
  const app = new App();
  await (served ? follow(app) : app.load());
} catch (error) {
  warn(`The mesh cannot be shown: ${message(error)}`);
  throw error;
}
