/** @jsxImportSource preact */
import { render, type JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { View } from "../src/view/view.js";
import { count, Sparkline } from "./parts.js";
import { JobTree, useFolding } from "./tree.js";
import { Troubles } from "./troubles.js";
import { useView } from "./use-view.js";

function Totals({ view }: { view: View }): JSX.Element {
  return (
    <dl class="totals">
      <div>
        <dt>Live jobs</dt>
        <dd>
          {count(view.jobs)} <Sparkline counts={view.trend} />
        </dd>
      </div>
      <div>
        <dt>Waiting</dt>
        <dd>{count(view.waiting)}</dd>
      </div>
      <div>
        <dt>Cancelling</dt>
        <dd>{count(view.cancelling)}</dd>
      </div>
    </dl>
  );
}

function App(): JSX.Element {
  const [filter, setFilter] = useState("");
  const [isPaused, setPaused] = useState(false);
  const { view, isLost } = useView(filter.trim(), isPaused);
  const folding = useFolding();
  useEffect(
    () =>
      void (document.title = `${view?.troubles.length ? `(${view.troubles.length}) ` : ""}Coscope`),
    [view],
  );
  const status = isLost ? "No answer" : isPaused ? "Paused" : "Live";
  return (
    <>
      <header>
        <h1>Coscope</h1>
        <span class="process">{view?.title}</span>
        <span class={`status ${isLost ? "lost" : isPaused ? "" : "live"}`} role="status">
          {status}
        </span>
        <button onClick={() => setPaused(!isPaused)}>{isPaused ? "Resume" : "Pause"}</button>
      </header>
      <main>
        {isLost && (
          <p class="notice">
            The process has ended, or is too busy to answer. This is the last that it showed.
          </p>
        )}
        {view && (
          <>
            <Troubles
              troubles={view.troubles}
              onShow={(keys) => (setFilter(""), folding.reveal(keys))}
            />
            <div class="bar">
              <Totals view={view} />
              <label class="filter">
                {view.matches !== undefined && <span>{count(view.matches)} found</span>}
                <input
                  type="search"
                  placeholder="Filter by name, wait or place"
                  aria-label="Filter"
                  value={filter}
                  onInput={(event) => setFilter(event.currentTarget.value)}
                />
              </label>
            </div>
            <JobTree view={view} folding={folding} />
            {!view.hasSites && (
              <p class="hint">
                Start the program with <code>COSCOPE_DEBUG=1</code> to see where each job and wait
                began.
              </p>
            )}
          </>
        )}
      </main>
    </>
  );
}

render(<App />, document.body);
