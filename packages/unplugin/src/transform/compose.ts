import { SourceMap as MapReader, type SourceMapPayload } from "node:module";
import { SourceMap, type SourceMapSegment } from "magic-string";
import type { Rewritten } from "./transform.js";

/** The map from rewritten code to the source that an earlier tool was given. */
export function composeMaps({ decodeMap }: Rewritten, earlier: SourceMapPayload): SourceMap {
  const reader = new MapReader(earlier);
  const { sources, sourcesContent } = earlier;
  const trace = ([column, , line = 0, from = 0]: SourceMapSegment): SourceMapSegment[] => {
    const entry = reader.findEntry(line, from);
    // The reader falls back on an earlier line, where this one has no mapping.
    if (!("originalSource" in entry) || entry.generatedLine !== line) return [];
    const source = sources.indexOf(entry.originalSource);
    return source < 0 ? [] : [[column, source, entry.originalLine, entry.originalColumn]];
  };
  const mappings = decodeMap().mappings.map((segments) => segments.flatMap(trace));
  return new SourceMap({ file: earlier.file, sources, sourcesContent, names: [], mappings });
}
