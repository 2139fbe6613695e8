import { describeError } from "@coscope/core";
import { pino, stdSerializers } from "pino";

export const logger = pino({
  serializers: {
    err: (error: Error) => ({ ...stdSerializers.err(error), stack: describeError(error) }),
  },
});
