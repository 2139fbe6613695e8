// pnpm conformance [--explicit] FILE...
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { runCases } from "./interpreter.js";

const args = process.argv.slice(2);
const files = args.filter((arg) => !arg.startsWith("--"));
if (files.length === 0) {
  console.error("Usage: pnpm conformance [--explicit] FILE...");
  process.exit(2);
}

let passed = 0;
let failed = 0;
for (const file of files) {
  const text = readFileSync(resolve(process.env.INIT_CWD ?? ".", file), "utf8");
  const result = await runCases(text, { explicit: args.includes("--explicit") });
  for (const failure of result.failures) console.log(`FAILED ${failure}`);
  passed += result.passed;
  failed += result.failures.length;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
