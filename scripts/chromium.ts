import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Page } from "playwright-core";
import type { Result } from "./results.js";

export function findChromium(): string {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find((each) => existsSync(each));
  if (!path)
    throw new Error("Found no chromium on the PATH. Install it, or set CHROMIUM to its path.");
  return path;
}

/** Runs `check` on a page of a fresh headless Chromium. An uncaught error there counts as a failure. */
export async function inChromium(check: (page: Page) => Promise<Result>): Promise<Result> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const uncaught: string[] = [];
    page.on("pageerror", (error) => uncaught.push(`Uncaught: ${error.stack}`));
    const { passed, failures } = await check(page).catch((error: unknown) => ({
      passed: 0,
      failures: [String(error)],
    }));
    return { passed, failures: [...failures, ...uncaught] };
  } finally {
    await browser.close();
  }
}

/** What a page puts in its global `result`, which may be a promise. */
export async function resultIn(page: Page): Promise<unknown> {
  await page.waitForFunction("'result' in globalThis");
  return page.evaluate(
    "Promise.race([result, new Promise((go) => setTimeout(go, 20000, 'It hangs'))])",
  );
}
