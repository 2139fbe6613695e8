import { spawn } from "node:child_process";
import { once } from "node:events";
import { delay, ensureActive, interruptible } from "@coscope/core";

export async function run(file: string, args: string[]): Promise<unknown> {
  ensureActive(); // or it would be started, and never interrupted
  const child = spawn(file, args, { detached: true, stdio: "inherit" });
  const ended = once(child, "close").then(([code, signal]: unknown[]) => code ?? signal);
  /** Signals the whole group, and gives whether any of it was left. */
  const kill = (signal: string | number): Promise<unknown> =>
    new Promise((resolve) => resolve(process.kill(-Number(child.pid), signal))).catch(() => false);
  const interrupt = async (): Promise<void> => {
    await kill("SIGTERM");
    for (let ms = 0; ms < 2000 && (await kill(0)); ms += 20) await delay(20);
    await kill("SIGKILL");
  };
  return interruptible(() => ended, { interrupt });
}
