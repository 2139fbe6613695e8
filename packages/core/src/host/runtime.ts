/**
 * A built-in module, where the runtime has them. Asking at run time, instead of importing, means
 * that no bundler has to resolve it.
 */
export function builtin<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  return process?.getBuiltinModule?.(name) as Module | undefined;
}

/** Whether an environment variable is `1`. */
export function isEnvironmentOn(variable: string): boolean {
  const { process, Deno } = globalThis as {
    process?: Partial<NodeJS.Process>;
    Deno?: { permissions: { querySync(query: object): { state: string } } };
  };
  // Without the permission, reading it would stop Deno at a prompt.
  const mayRead =
    !Deno || Deno.permissions.querySync({ name: "env", variable }).state === "granted";
  return mayRead && process?.env?.[variable] === "1";
}
