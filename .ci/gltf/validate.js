// Runs Khronos's validator on the files that are named. Exits 1 on any error or warning.
import { readFileSync } from "node:fs";
import validator from "gltf-validator";

const WARNING = 1;
const files = process.argv.slice(2);
if (files.length === 0) {
  console.error("Usage: node validate.js FILE...");
  process.exit(2);
}

for (const file of files) {
  const faults = await faultsOf(file);
  console.log(faults.length === 0 ? `${file}: valid` : faults.map((f) => `${file}: ${f}`).join("\n"));
  if (faults.length > 0) {
    process.exitCode = 1;
  }
}

async function faultsOf(file) {
  try {
    const { issues } = await validator.validateBytes(new Uint8Array(readFileSync(file)));
    return issues.messages
      .filter((issue) => issue.severity <= WARNING)
      .map((issue) => `${issue.pointer ?? issue.offset}: ${issue.message} [${issue.code}]`);
  } catch (error) {
    return [String(error)];
  }
}
