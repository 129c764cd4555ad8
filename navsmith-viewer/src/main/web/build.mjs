// Bundles the page into target/page, unless that is up to date. Maven runs this.
// The syntax is plain enough for an old Node.js to get as far as saying that it is too old.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const OLDEST_NODE = 18;
const web = path.dirname(fileURLToPath(import.meta.url));
const out = path.join(web, "../../../target/page/dev/navsmith/viewer/page");

/** Returns when a file, or the latest one in a folder, was changed; 0 if there is none.
 * @param {string} file
 * @returns {number} */
function changed(file) {
  if (!fs.existsSync(file)) return 0;
  const about = fs.statSync(file);
  const inside = about.isDirectory() ? fs.readdirSync(file) : [];
  return Math.max(about.mtimeMs, ...inside.map((name) => changed(path.join(file, name))));
}

/** Runs npm through a shell, since on Windows it is a script.
 * @param {string} command
 * @param {"ignore" | "inherit"} stdio */
function npm(command, stdio) {
  return spawnSync(`npm ${command}`, { shell: true, stdio }).status === 0;
}

async function bundle() {
  const esbuild = await import("esbuild");
  const licence = fs.readFileSync("node_modules/three/LICENSE", "utf8").replace(/\r/g, "");
  fs.mkdirSync(out, { recursive: true });
  fs.writeFileSync(path.join(out, "LICENSE-three.js.txt"), licence);
  fs.copyFileSync("src/index.html", path.join(out, "index.html"));
  await esbuild.build({
    entryPoints: [
      { in: "src/main.ts", out: "page" },
      { in: "src/page.css", out: "page" },
    ],
    outdir: out,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    banner: { js: `/* This page contains three.js.\n\n${licence}*/` },
  });
}

async function build() {
  process.chdir(web);
  const sources = Math.max(...["src", "build.mjs", "package-lock.json"].map(changed));
  const installed = changed("node_modules/.package-lock.json") >= changed("package-lock.json");
  if (installed && changed(path.join(out, "page.js")) >= sources) return;
  if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE || !npm("--version", "ignore")) {
    console.log(
      `The viewer's page is left out: it takes Node.js ${OLDEST_NODE} or later, and npm.`,
    );
    return;
  }
  if (!installed && !npm("ci --omit=dev --ignore-scripts --no-audit --no-fund", "inherit")) {
    throw new Error("npm could not install the page's packages. -Dpage.skip builds without them.");
  }
  await bundle();
}

build().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
