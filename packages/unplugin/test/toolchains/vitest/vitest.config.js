import coscope from "@coscope/unplugin/vite";
import { playwright } from "@vitest/browser-playwright";

const executablePath = process.env.CHROMIUM;

export default {
  plugins: [coscope()],
  test: {
    include: ["hoisted.spec.js"],
    browser: {
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: { executablePath } }),
      instances: [{ browser: "chromium" }],
    },
  },
};
