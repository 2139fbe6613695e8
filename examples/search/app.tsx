// No call here is given a scope: the plugin carries the job across each await.
import { currentScope, delay, dumpJobs } from "@coscope/core";
import { useScopeEffect } from "@coscope/react";
import { StrictMode, useState, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import type { Counts } from "./api.js";

async function getJson<T>(path: string): Promise<T> {
  const response = await fetch(path, { signal: currentScope()?.signal });
  return (await response.json()) as T;
}

function Search(): ReactNode {
  const [query, setQuery] = useState("");
  const [words, setWords] = useState<string[]>([]);
  useScopeEffect(
    async function search() {
      await delay(100); // The next key cancels this wait, or the request after it.
      setWords(query ? await getJson<string[]>(`/api/search?q=${encodeURIComponent(query)}`) : []);
    },
    [query],
  );
  return (
    <>
      <input
        placeholder="Search for a fruit"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <ul>
        {words.map((word) => (
          <li key={word}>{word}</li>
        ))}
      </ul>
    </>
  );
}

function ServerCounts(): ReactNode {
  const [counts, setCounts] = useState<Counts>();
  useScopeEffect(async function poll() {
    for (;;) {
      setCounts(await getJson<Counts>("/api/counts"));
      await delay(200);
    }
  }, []);
  return (
    <p id="counts">
      {counts &&
        `The server answered ${counts.answered} searches, and ${counts.aborted} were aborted.`}
    </p>
  );
}

function Jobs(): ReactNode {
  const [dump, setDump] = useState("");
  useScopeEffect(async function watchJobs() {
    for (;;) {
      setDump(dumpJobs());
      await delay(100);
    }
  }, []);
  return <pre>{dump}</pre>;
}

function App(): ReactNode {
  const [isPolling, setPolling] = useState(true);
  return (
    <>
      <h1>Search as you type</h1>
      <Search />
      <label>
        <input type="checkbox" checked={isPolling} onChange={() => setPolling(!isPolling)} /> Poll
        the server
      </label>
      {isPolling && <ServerCounts />}
      <h2>Live jobs</h2>
      <Jobs />
    </>
  );
}

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
