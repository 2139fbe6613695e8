// Keeps the browser bundle of a scope and a delay from growing unnoticed.
import {
  BUNDLE_TARGET,
  BUNDLES,
  gzippedSize,
  RUNTIME,
  RUNTIME_TARGET,
} from "./bench/bundle-size.js";

const size = await gzippedSize(BUNDLES.coscope);
console.log(`The bundle is ${size} bytes gzipped. Its ceiling is ${BUNDLE_TARGET}.`);
const runtime = await gzippedSize(RUNTIME);
console.log(
  `The plugin's whole runtime is ${runtime} bytes gzipped. Its ceiling is ${RUNTIME_TARGET}.`,
);
process.exitCode = size > BUNDLE_TARGET || runtime > RUNTIME_TARGET ? 1 : 0;
