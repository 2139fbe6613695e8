/** `fn`, to be called once and on a later microtask, with the application's async stores as they are now. */
export function withStores<Args extends unknown[]>(
  fn: (...args: Args) => void,
): (...args: Args) => void {
  let resolve: (args: Args) => void;
  void new Promise<Args>((each) => (resolve = each)).then((args) => fn(...args));
  return (...args) => resolve(args);
}
