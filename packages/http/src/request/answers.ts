/** What is answered in a handler's place. */

export const STATUS_TEXTS = { 500: "Internal Server Error", 503: "Service Unavailable" };
export type Status = keyof typeof STATUS_TEXTS;

const OF_THE_ANSWER =
  /^(content-(?!security-policy).*|etag|last-modified|(.*-)?cache-control|surrogate-control|expires|location|set-cookie|transfer-encoding|trailer)$/i;

/** Whether a header describes the answer that the handler meant to give. The others, such as CORS, fit any answer. */
export function isOfTheAnswer(header: string): boolean {
  return OF_THE_ANSWER.test(header);
}
