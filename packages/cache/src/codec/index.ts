/**
 * A codec for the Redis tier that keeps more than JSON does.
 *
 * @module @coscope/cache/codec
 */
export { richJson } from "./rich-json.js";
