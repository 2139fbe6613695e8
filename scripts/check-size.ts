// Keeps the browser bundle of a scope and a delay from growing unnoticed.
import {
  BUNDLE_TARGET,
  BUNDLES,
  gzippedSize,
  RUNTIME,
  RUNTIME_TARGET,
} from "./bench/bundle-size.js";

/** Just above what it weighs, which is more than its target: docs/performance.md says why. */
const CEILING = 11_000;

const size = await gzippedSize(BUNDLES.coscope);
console.log(
  `The bundle is ${size} bytes gzipped. Its ceiling is ${CEILING}, and its target ${BUNDLE_TARGET}.`,
);
const runtime = await gzippedSize(RUNTIME);
console.log(
  `The plugin's whole runtime is ${runtime} bytes gzipped. Its ceiling is ${RUNTIME_TARGET}.`,
);
process.exitCode = size > CEILING || runtime > RUNTIME_TARGET ? 1 : 0;
