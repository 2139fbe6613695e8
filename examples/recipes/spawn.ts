import { spawn } from "node:child_process";
import { once } from "node:events";
import { cancellable, ensureActive, interruptible } from "@coscope/core";

export async function run(file: string, args: string[]): Promise<unknown> {
  ensureActive(); // or it would be started, and never interrupted
  const child = spawn(file, args, { detached: true, stdio: "inherit" });
  const ended = once(child, "close").then(([code, signal]: unknown[]) => code ?? signal);
  const killGroup = async (signal: string): Promise<true> =>
    process.kill(-Number(child.pid), signal);
  const interrupt = async (): Promise<void> => {
    // The group may be gone at either step, and the wait may time out.
    await Promise.allSettled([killGroup("SIGTERM"), cancellable(ended, { timeout: 2000 })]);
    await Promise.allSettled([killGroup("SIGKILL")]);
  };
  return interruptible(() => ended, { interrupt });
}
