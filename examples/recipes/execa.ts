import { interruptible } from "@coscope/core";
import { execa } from "execa";

export async function outputOf(file: string, args: string[]): Promise<string> {
  const { stdout } = await interruptible((cancelSignal) =>
    execa(file, args, { cancelSignal, forceKillAfterDelay: 2000 }),
  );
  return stdout;
}
