/** What {@link explore} rejects with when a run has failed. `cause` is the failure, and the message tells the run. */
export class ExploreError extends Error {
  override name = "ExploreError";
  /** As the `replay` option, it gives that run again. */
  readonly replay: string;

  /** It is made by {@link explore}. */
  constructor(message: string, options: { cause: unknown; replay: string }) {
    super(message, { cause: options.cause });
    this.replay = options.replay;
  }
}
