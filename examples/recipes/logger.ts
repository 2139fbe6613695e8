import { describeError } from "@coscope/core";
import { pino, stdSerializers } from "pino";

const err = (error: unknown): unknown =>
  error instanceof Error ? { ...stdSerializers.err(error), stack: describeError(error) } : error;

export const logger = pino({ serializers: { err } });
