/**
 * Generator bodies and resources, run by Effection.
 *
 * @module @coscope/core/effection
 */
export { fromOperation } from "./from-operation.js";
export { toOperation } from "./to-operation.js";
export { useResource } from "./use-resource.js";
