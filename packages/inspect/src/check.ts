/** Refuses all but an object whose one option, if it has it, is a whole number from `least` to `most`. */
export function checkOnlyOption(
  caller: string,
  options: object,
  name: string,
  [least, most]: [number, number],
): void {
  if (typeof options !== "object" || !options)
    throw new TypeError(`${caller}: options must be an object, such as { ${name} }`);
  for (const [key, value] of Object.entries(options)) {
    if (key !== name) throw new TypeError(`${caller} has no option "${key}". It takes ${name}.`);
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most))
      continue;
    const Kind = typeof value === "number" ? RangeError : TypeError;
    throw new Kind(
      `${caller}: ${name} must be a whole number from ${least} to ${most}, not ${String(value)}`,
    );
  }
}
