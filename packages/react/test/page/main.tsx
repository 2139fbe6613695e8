// Exercises the hooks under StrictMode. Each check gives a value, which must equal the one beside it.
import { awaitCancellation, delay, dumpJobs } from "@coscope/core";
import { MutableStateFlow } from "@coscope/core/flow";
import { useScope, useScopeEffect, useStateFlow } from "@coscope/react";
import {
  Component,
  startTransition,
  StrictMode,
  Suspense,
  useEffect,
  useLayoutEffect,
  version,
} from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => (this.state.error ? `caught ${this.state.error.message}` : this.props.children);
}

function mount() {
  const node = document.body.appendChild(document.createElement("div"));
  const root = createRoot(node, { onCaughtError() {} });
  const render = (children) =>
    flushSync(() =>
      root.render(
        <StrictMode>
          <Boundary>{children}</Boundary>
        </StrictMode>,
      ),
    );
  return { node, render, unmount: () => root.unmount() };
}

const settle = (ms = 30) => new Promise((resolve) => setTimeout(resolve, ms));
const fail = () => delay(1).then(() => Promise.reject(new Error("boom")));

// In development, React 18 also reports what a boundary has caught as uncaught.
if (version.startsWith("18."))
  addEventListener("error", (event) => event.error?.message === "boom" && event.preventDefault());

const CHECKS = {
  "useScopeEffect's runs never overlap, and a superseded one never begins": [
    async ({ render, unmount }) => {
      const events = [];
      function Run({ id }) {
        useScopeEffect(
          async (scope) => {
            events.push(`start ${id}`);
            scope.defer(() => delay(10).then(() => events.push(`end ${id}`)));
            await delay(1);
            await awaitCancellation();
          },
          [id],
        );
      }
      render(<Run id={1} />);
      await settle();
      for (const id of [1, 2, 3]) render(<Run id={id} />);
      await settle(80);
      unmount();
      await settle(80);
      return events;
    },
    ["start 1", "end 1", "start 3", "end 3"],
  ],
  "a failure of either hook's job goes to the error boundary": [
    async () => {
      const InEffect = () => void useScopeEffect(fail, []);
      function InHandler() {
        const { launch } = useScope();
        return <button onClick={() => launch(fail)} />;
      }
      const [first, second] = [mount(), mount()];
      first.render(<InEffect />);
      second.render(<InHandler />);
      second.node.querySelector("button").click();
      for (
        let tries = 0;
        tries < 100 && !(first.node.textContent && second.node.textContent);
        tries++
      )
        await settle();
      return [first.node.textContent, second.node.textContent];
    },
    ["caught boom", "caught boom"],
  ],
  "useScope is stable, serves a child's effect, and ends with the component": [
    async ({ render, unmount }) => {
      const [scopes, jobs] = [[], []];
      const Child = ({ scope }) =>
        void useEffect(() => void jobs.push(scope.launch(() => awaitCancellation())), [scope]);
      function Parent() {
        const scope = useScope();
        useEffect(() => void scopes.push(scope));
        return <Child scope={scope} />;
      }
      render(<Parent />);
      render(<Parent />);
      await settle();
      const [active, value] = [
        jobs.filter((job) => job.isActive).length,
        await scopes[0].async(() => 7),
      ];
      unmount();
      const late = scopes[0].launch(() => {});
      return [new Set(scopes).size, active, value, [...jobs, late].every((job) => job.isCancelled)];
    },
    [1, 1, 7, true],
  ],
  "a job that is launched after an unmount while suspended is born cancelled": [
    async ({ render, unmount }) => {
      let [scope, hasRun] = [undefined, false];
      const never = new Promise(() => {});
      function Sibling({ waits }) {
        if (waits) throw never;
      }
      function Owner() {
        const own = useScope();
        useEffect(() => void (scope = own));
      }
      const page = (waits) => (
        <Suspense>
          <Owner />
          <Sibling waits={waits} />
        </Suspense>
      );
      render(page(false));
      render(page(true));
      await settle();
      const whileHidden = scope.launch(() => awaitCancellation());
      await settle();
      const wasActive = whileHidden.isActive;
      unmount();
      const isBornCancelled = scope.launch(() => (hasRun = true)).isCancelled;
      await settle();
      return [wasActive, whileHidden.isCancelled, isBornCancelled, hasRun];
    },
    [true, true, true, false],
  ],
  "a child's layout effect can launch in its parent's scope": [
    async ({ render, unmount }) => {
      let job;
      const Child = ({ scope }) =>
        void useLayoutEffect(() => void (job = scope.launch(() => awaitCancellation())), [scope]);
      const Parent = () => <Child scope={useScope()} />;
      render(<Parent />);
      await settle();
      const wasActive = job.isActive;
      unmount();
      return [wasActive, job.isCancelled];
    },
    [true, true],
  ],
  "useStateFlow counts as a subscriber, and does not tear in a transition": [
    async () => {
      const [state, node] = [new MutableStateFlow(0), document.createElement("div")];
      const seen = new Set();
      function Slow() {
        const value = useStateFlow(state);
        for (const until = performance.now() + 3; performance.now() < until;);
        useEffect(() => void seen.add(new Set(node.textContent.trim().split(" ")).size));
        return `${value} `;
      }
      const many = Array.from({ length: 8 }, (_, key) => <Slow key={key} />);
      const root = createRoot(node);
      startTransition(() => root.render(<StrictMode>{many}</StrictMode>));
      for (let n = 1; n <= 3; n++) await settle(5).then(() => (state.value = n));
      while (node.textContent !== "3 ".repeat(8)) await settle();
      const count = state.subscriptionCount.value;
      root.unmount();
      return [[...seen], count, state.subscriptionCount.value];
    },
    [[1], 8, 0],
  ],
  "what a server rendered is hydrated": [
    async () => {
      const state = new MutableStateFlow("server");
      function Page() {
        useScopeEffect(() => (state.value = "client"), []);
        return useStateFlow(state);
      }
      const [node, errors] = [document.createElement("div"), []];
      const html = (node.innerHTML = renderToString(<Page />));
      const root = hydrateRoot(node, <Page />, {
        onRecoverableError: (error) => errors.push(error),
      });
      await settle(80);
      const text = node.textContent;
      root.unmount();
      return [html, text, errors];
    },
    ["server", "client", []],
  ],
  "no job is left": [() => settle().then(() => dumpJobs()), ""],
};

globalThis.result = (async () => {
  const result = { passed: 0, failures: [] };
  for (const [name, [run, expected]] of Object.entries(CHECKS)) {
    const actual = await run(mount()).then(JSON.stringify, String);
    if (actual === JSON.stringify(expected)) result.passed++;
    else result.failures.push(`${name}: ${actual}`);
  }
  return result;
})();
