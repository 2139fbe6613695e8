// Keeps the browser bundle of a scope and a delay from growing unnoticed.
import { BUNDLE_TARGET, BUNDLES, gzippedSize } from "./bench/bundle-size.js";

/** Just above what it weighs, which is more than its target: docs/performance.md says why. */
const CEILING = 9500;

const size = await gzippedSize(BUNDLES.coscope);
console.log(
  `The bundle is ${size} bytes gzipped. Its ceiling is ${CEILING}, and its target ${BUNDLE_TARGET}.`,
);
process.exitCode = size > CEILING ? 1 : 0;
