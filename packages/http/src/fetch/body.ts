import type { Scope } from "@coscope/core";
import { noop } from "../request/values.js";

type Chunk = ReadableStreamReadResult<Uint8Array>;

/** How many microtasks a body gets to show that it is all there. */
const PATIENCE = 16;

/** The body of a `Response`, read in the request's job, so that its end can be told. */
export class WatchedBody {
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #scope: Scope;
  readonly #ahead: Promise<Chunk>[] = [];
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined;
  #isOver = false;

  constructor(body: ReadableStream<Uint8Array>, scope: Scope) {
    this.#reader = body.getReader();
    this.#scope = scope;
  }

  /** The bytes of a body that was given whole. As a stream it would lose its `Content-Length`. */
  async whole(): Promise<Uint8Array | undefined> {
    const first = this.#read();
    const second = first.then(() => this.#read());
    let isWhole = false;
    this.#ahead.push(first, second);
    second.then(({ done }) => (isWhole = done), noop);
    for (let turns = 0; turns < PATIENCE && !isWhole; turns++) await Promise.resolve();
    return isWhole ? ((await first).value ?? new Uint8Array()) : undefined;
  }

  stream(listener: {
    onEnd(): void;
    onCancel(): void;
    onError(error: unknown): void;
  }): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      try {
        const { done, value } = await (this.#ahead.shift() ?? this.#read());
        if (this.#isOver) return;
        if (!done) return controller.enqueue(value);
        this.#isOver = true;
        controller.close();
        listener.onEnd();
      } catch (error) {
        if (!this.#isOver) listener.onError(error);
      }
    };
    const cancel = (): void => {
      this.#controller = undefined;
      listener.onCancel();
    };
    const start = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      this.#controller = controller;
      if (this.#isOver) this.cutOff();
    };
    return new ReadableStream({ start, pull, cancel }, { highWaterMark: 0 });
  }

  /** Gives the server's reader an error, so that the body cannot look complete. */
  cutOff(): void {
    this.#isOver = true;
    this.#controller?.error(new Error("The response was cut off"));
  }

  /** Cancels the source, if it has not ended, and waits for that. */
  async close(): Promise<void> {
    this.#isOver = true;
    // A source that has failed throws that again here, and it has been dealt with.
    const hasFailed = this.#reader.closed.then(
      () => false,
      () => true,
    );
    await this.#reader.cancel().catch(async (error: unknown) => {
      if (!(await hasFailed)) throw error;
    });
  }

  #read(): Promise<Chunk> {
    return this.#scope.enter(() => this.#reader.read());
  }
}
