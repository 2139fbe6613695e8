/**
 * Jobs that follow a component's life.
 *
 * @module @coscope/react
 */
"use client";

export { useScopeEffect } from "./use-scope-effect.js";
export { useScope, type ComponentScope } from "./use-scope.js";
export { useStateFlow } from "./use-state-flow.js";
