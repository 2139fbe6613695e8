// The hooks in a browser are checked by `pnpm check:browsers`.
import { dumpJobs } from "@coscope/core";
import { flowOf, MutableStateFlow } from "@coscope/core/flow";
import { useScope, useScopeEffect, useStateFlow } from "@coscope/react";
import { createElement, StrictMode } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";

const render = (Page) => renderToString(createElement(StrictMode, null, createElement(Page)));

test("server rendering shows a state's value, and starts no job", () => {
  const [state, body] = [new MutableStateFlow("value"), vi.fn()];
  const html = render(() => {
    useScopeEffect(body, []);
    useScope();
    return useStateFlow(state);
  });
  expect([html, body.mock.calls, state.subscriptionCount.value, dumpJobs()]).toEqual([
    "value",
    [],
    0,
    "",
  ]);
});

test("wrong arguments are refused by name", () => {
  expect(() => render(() => useScopeEffect(Promise.resolve(), []))).toThrow(
    "body must be a function",
  );
  expect(() => render(() => useScopeEffect(() => {}, 7))).toThrow("deps must be an array");
  expect(() => render(() => useStateFlow(flowOf(1)))).toThrow("flow must be a StateFlow");
});
