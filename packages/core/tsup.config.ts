import { packageBuild } from "../../tsup.base.js";

/** Members that only the library itself uses. The browser build shortens their names. */
const INTERNAL_MEMBERS = new RegExp(
  "^(flags|inherited|prev|firstChild|blockers|waits|listeners|cleanups|controller|cancellation|" +
    "failures|listen|link|unlink|throwIfCancelled|checkOpen|dispatch|endBody|failAlone|takeError|" +
    "throwFirstCause|held|spawn|isSettled|hasFailed|what|detail|begin|resume|fail|item|stopOn|" +
    "settle|tearDown|clock|body|runBody)$",
);

export default [
  packageBuild(),
  {
    // A module for each source file, so that a bundler can drop whatever a page does not use.
    entry: ["src/**/*.ts"],
    outDir: "dist/browser",
    bundle: false,
    splitting: false,
    format: "esm",
    platform: "browser",
    target: "es2022",
    silent: true,
    esbuildOptions(options: Record<string, unknown>): void {
      Object.assign(options, {
        dropLabels: ["SERVER"],
        mangleProps: INTERNAL_MEMBERS,
        mangleCache: {},
      });
    },
  },
];
