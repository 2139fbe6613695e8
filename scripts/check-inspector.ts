// The built inspector's page, in Chromium. pnpm check:inspector [NAME...]
import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Page } from "playwright-core";
import { inChromium } from "./chromium.js";
import { resultOf, runChecks, type Result } from "./results.js";
import { compileAgainstBuild, ROOT } from "./workspace.js";

/** Runs a program that prints the page's URL. The page may ask nobody else for anything. */
async function withPage(
  args: string[],
  look: (page: Page) => Promise<[unknown, unknown]>,
): Promise<Result> {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const url = new URL(/http\S+/.exec(String(await once(child.stdout, "data")))?.[0] ?? "");
    return await inChromium(async (page) => {
      const origins = new Set<string>();
      page.on("request", (request) => origins.add(new URL(request.url()).origin));
      await page.setViewportSize({ width: 1280, height: 780 });
      await page.goto(url.href);
      const [actual, expected] = await look(page);
      return resultOf([actual, [...origins]], [expected, [url.origin]]);
    });
  } finally {
    child.kill();
  }
}

const MARKUP = "<img src=x onerror=alert(document.title=`run`)>";
const CROWD = `
  import { awaitCancellation, createScope } from "@coscope/core";
  import { inspect } from "@coscope/inspect";
  const { url } = await inspect();
  const app = createScope({ name: "app" });
  const launch = (scope, name, body = () => awaitCancellation()) => scope.launch(body, { name });
  launch(app, "pool", (pool) => { for (let id = 0; id < 100000; id++) launch(pool, "worker " + id) });
  launch(app, ${JSON.stringify(MARKUP)});
  for (const a of "abcdefgh") for (const b of "ijklmnop") launch(app, a + b);
  setInterval(() => launch(app, "late"), 500);
  console.log(url);`;

const rowOf = (page: Page, text: string): ReturnType<Page["locator"]> =>
  page.getByRole("row").filter({ hasText: text });

await runChecks({
  example: async () =>
    withPage(
      ["--enable-source-maps", await compileAgainstBuild("examples/inspect.ts")],
      async (page) => {
        await page.locator("article").nth(2).waitFor();
        const found = await page.locator("article h2").allTextContents();
        return [
          [
            found,
            await rowOf(page, "checkout")
              .first()
              .getByRole("cell")
              .nth(1)
              .innerText()
              .then((text) => /held by refund.*:\d+/.test(text)),
          ],
          [
            [
              "2 jobs wait for each other's locks",
              "exportReport ignores its cancellation",
              "watch price keeps growing",
            ],
            true,
          ],
        ];
      },
    ),
  crowd: () =>
    withPage(["--input-type=module", "-e", CROWD], async (page) => {
      await rowOf(page, "× 100,000").waitFor();
      const markup = await page.locator(".name", { hasText: "onerror" }).textContent();
      await page.getByLabel("Jobs under pool").click();
      await page.evaluate("scrollTo(0, 700)");
      // By then the page has been updated several times.
      await rowOf(page, "late")
        .filter({ hasText: /× \d\d/ })
        .waitFor();
      const kept = [await rowOf(page, "worker").count(), await page.evaluate<number>("scrollY")];
      await page.getByLabel("Filter").fill("worker 73512");
      await page.getByText("1 found").waitFor();
      const found = await page.locator(".name").allTextContents();
      return [
        [markup, await page.locator("img").count(), kept[0], kept[1] >= 700, found],
        [MARKUP, 0, 0, true, ["app", "pool", "worker 73512"]],
      ];
    }),
});
