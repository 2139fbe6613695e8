import { misuse } from "../check/check.js";
import { setDebugging } from "./sites.js";

/**
 * Turns debug mode on or off; `COSCOPE_DEBUG=1` turns it on from the start. It records where each job
 * and wait begins from then on. Dumps show those places, and a failure that leaves a job has the launch
 * sites added to its `stack`. Each record costs a stack trace.
 */
export function debugJobs(isOn: boolean): void {
  if (typeof isOn !== "boolean") misuse("isOn", "true or false", isOn);
  setDebugging(isOn);
}
