/** Next.js's edge runtime, which has Node's functions only as stubs that throw. */
export const isEdge = "EdgeRuntime" in globalThis;

/**
 * A built-in module, where the runtime has them. Asking at run time, instead of importing, means
 * that no bundler has to resolve it.
 */
export function builtin<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  try {
    return isEdge ? undefined : (process?.getBuiltinModule?.(name) as Module | undefined);
  } catch {
    // A sandbox refuses it.
    return undefined;
  }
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

/** Workers with a compatibility date before May 2025 have no `WeakRef`, and there this one is strong. */
export function weakRefTo<T extends object>(target: T): { deref(): T | undefined } {
  return typeof WeakRef === "function" ? new WeakRef(target) : { deref: () => target };
}

export const hasFinalizers = typeof FinalizationRegistry === "function";
