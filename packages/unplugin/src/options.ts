/** A glob or a regular expression for a module's path, or several. */
export type Pattern = string | RegExp | (string | RegExp)[];

/** Options of the plugin. */
export interface Options {
  /** The files to rewrite, in place of the application and each dependency that depends on Coscope. */
  readonly include?: Pattern | undefined;
  /** Files to leave alone. */
  readonly exclude?: Pattern | undefined;
}

export function checkOptions(options: Options): void {
  if (typeof options !== "object" || !options)
    throw new TypeError("coscope: options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (name !== "include" && name !== "exclude")
      throw new TypeError(`coscope has no option "${name}". It takes include and exclude.`);
    if (![value ?? []].flat().every((each) => typeof each === "string" || each instanceof RegExp))
      throw new TypeError(`coscope: ${name} must be a glob, a RegExp, or an array of them`);
  }
}
