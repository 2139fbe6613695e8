/** Recognises the errors by which other people's code reports that it was aborted. */
import { CancellationError } from "./errors.js";

type Thrown = Partial<Record<string, unknown>>;

/** What an abort looks like once a library has renamed it. All of a mark's fields must match. */
const MARKS: readonly Thrown[] = [
  { name: "AbortError" }, // The DOM standard, and Node's own APIs.
  { name: "CancellationError" }, // Ours, copied field by field, as by a JSON serialiser.
  { code: "ERR_CANCELED" }, // axios: `CanceledError`.
  { code: "ECONNRESET", message: "aborted" }, // node:http: the body of a destroyed request.
  { code: "ERR_STREAM_PREMATURE_CLOSE" }, // node:stream: a `pipeline` whose response has been closed.
  { message: "Request was aborted.", status: undefined }, // OpenAI and Anthropic: `APIUserAbortError`, unnamed.
  { message: "AbortError" }, // LangChain's OpenAI models, when they stream.
  { name: "ModelAbortError" }, // LangChain's core.
  { message: "The command was aborted" }, // node-redis: its `AbortError`, unnamed.
  { code: 1, details: "Cancelled on client" }, // @grpc/grpc-js: a call's `cancel()`.
];

/** A `cause` getter can make errors for ever. */
const MOST_ERRORS = 2 ** 20;

function isMarked(error: Thrown): boolean {
  return (
    error instanceof CancellationError ||
    MARKS.some((mark) => Object.keys(mark).every((key) => error[key] === mark[key])) ||
    // `structuredClone` keeps neither a class nor a name, but it keeps the stack.
    (error.name === "Error" && /^CancellationError\b/.test(error.stack as string))
  );
}

/** The errors that `error` stands for. By shape, since a transpiler makes its own `SuppressedError`. */
function partsOf(error: Thrown): unknown[] | undefined {
  if (error.name === "SuppressedError") return [error.error, error.suppressed];
  const isAggregate = error instanceof AggregateError || error.name === "AggregateError";
  const { errors } = error;
  return isAggregate && Array.isArray(errors) && errors.length > 0 ? errors : undefined;
}

/**
 * Whether `error` reports a cancellation and nothing else. With `isProof`, only the errors that it
 * accepts count as reports. Whose cancellation it is, is for `verdict.ts` to say.
 */
export function isEcho(
  error: unknown,
  isProof: (error: Thrown) => boolean = isMarked,
  followsCauses = true,
): boolean {
  // Sets grow while they are iterated, which makes this a walk that needs no stack.
  const roots = new Set([error]);
  let hasProof = false;
  try {
    for (const root of roots) {
      const chain = new Set([root as Thrown]);
      let parts: unknown[] | undefined;
      for (const link of chain) {
        if (link.name === "StrayCancellationError") return false;
        if ((parts = partsOf(link))) break;
        if (isProof(link)) {
          hasProof = true;
          parts = [];
          break;
        }
        if (followsCauses && link.cause && chain.size < MOST_ERRORS) chain.add(link.cause);
      }
      if (!parts || roots.size > MOST_ERRORS) return false;
      for (const part of parts) roots.add(part);
    }
  } catch {
    // It is `null` or `undefined`, or has a getter that throws.
    return false;
  }
  return hasProof;
}
