import { coroutineScope } from "@coscope/core";
import { logger } from "../../recipes/logger.js";

await coroutineScope((scope) => {
  scope.defer(() => Promise.reject(new Error("rollback failed")));
  throw Object.assign(new Error("query failed"), { code: "23505" });
}).catch((error) => logger.error(error));
logger.error({ err: "only a string" });
