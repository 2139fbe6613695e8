import { delay } from "@coscope/core";
import { probe } from "../probe.js";

async function* waits(ms: number): AsyncGenerator<number> {
  await Promise.resolve();
  yield ms;
}

async function plain(ms: number): Promise<void> {
  await Promise.resolve();
  await delay(ms);
}

async function looping(ms: number): Promise<void> {
  for await (const each of waits(ms)) await delay(each);
}

async function disposing(ms: number): Promise<void> {
  await using last = { [Symbol.asyncDispose]: (): Promise<void> => delay(ms) };
  await using first = { [Symbol.asyncDispose]: (): Promise<void> => Promise.resolve() };
  await Promise.resolve([first, last]);
}

Object.assign(globalThis, { result: Promise.all([plain, looping, disposing].map(probe)) });
