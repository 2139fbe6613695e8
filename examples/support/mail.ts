// What the queue worker stands on: Redis at the socket in `REDIS_SOCKET`, and a mail that takes time.
import { setTimeout } from "node:timers/promises";

export const connection = { path: process.env.REDIS_SOCKET };

export async function sendMail(to: string, signal: AbortSignal): Promise<void> {
  console.log(`sending to ${to}`);
  await setTimeout(Number(process.env.MAIL_MS ?? 100), undefined, { signal });
}
