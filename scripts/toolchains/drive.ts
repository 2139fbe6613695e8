/** Runs a project's tools, and visits what they serve. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import express, { type Express } from "express";
import { inChromium, resultIn } from "../chromium.js";
import { resultOf, type Result } from "../results.js";
import { ENVIRONMENT, PROJECTS } from "./install.js";

const LONGEST = 180_000;

/** Gives what it printed, and throws if it fails. */
export async function run(project: string, command: string, more = {}): Promise<string> {
  const options = {
    cwd: join(PROJECTS, project),
    env: { ...ENVIRONMENT, ...more },
    timeout: LONGEST,
  };
  try {
    const { stdout, stderr } = await promisify(execFile)("bash", ["-c", command], options);
    return stdout + stderr;
  } catch (error) {
    throw new Error(`${command} failed:\n${(error as { stdout?: string }).stdout}`, {
      cause: error,
    });
  }
}

/** Calls `use` with the origin at which `app` listens. */
export async function listening<T>(app: Express, use: (origin: string) => Promise<T>): Promise<T> {
  const server: Server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Starts a server by `command`, in which `$PORT` is a free port, and stops it after `use`. */
export async function serving<T>(
  project: string,
  command: string,
  more: object,
  use: (origin: string) => Promise<T>,
): Promise<T> {
  const origin = await listening(express(), async (free) => free);
  const child = spawn("bash", ["-c", command], {
    cwd: join(PROJECTS, project),
    env: { ...ENVIRONMENT, ...more, PORT: new URL(origin).port },
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  try {
    const deadline = Date.now() + LONGEST;
    while (!(await fetch(origin).catch(() => undefined))) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${command} is not up`);
      await sleep(100);
    }
    return await use(origin);
  } finally {
    // The whole group, since a tool may have workers.
    if (child.exitCode === null && child.pid) process.kill(-child.pid, "SIGKILL");
  }
}

export function visit(url: string, expected: unknown): Promise<Result> {
  return inChromium(async (page) => {
    await page.goto(url);
    return resultOf(await resultIn(page), expected);
  });
}
