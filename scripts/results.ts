import { inspect } from "node:util";

export interface Result {
  readonly passed: number;
  readonly failures: string[];
}

export function resultOf(actual: unknown, expected: unknown): Result {
  const text = JSON.stringify(actual);
  return text === JSON.stringify(expected)
    ? { passed: 1, failures: [] }
    : { passed: 0, failures: [text] };
}

/** Runs the checks that the command line names, or all, and prints a line for each. */
export async function runChecks(
  checks: Record<string, () => Result | Promise<Result>>,
): Promise<void> {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
  for (const name of chosen) {
    if (!(name in checks))
      throw new Error(`There is no "${name}" among ${Object.keys(checks).join(", ")}`);
    const { passed, failures } = await Promise.resolve()
      .then(checks[name])
      .catch((error: unknown) => ({ passed: 0, failures: [inspect(error)] }));
    for (const failure of failures) console.log(`FAILED ${failure}`);
    console.log(`${name}: ${passed} passed, ${failures.length} failed`);
    if (failures.length > 0) process.exitCode = 1;
  }
}

export function together(results: Result[]): Result {
  return {
    passed: results.reduce((sum, { passed }) => sum + passed, 0),
    failures: results.flatMap(({ failures }) => failures),
  };
}
