/**
 * A built-in module, where the runtime has them. Asking at run time, instead of importing, means
 * that no bundler has to resolve it.
 */
export function builtin<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  return process?.getBuiltinModule?.(name) as Module | undefined;
}
