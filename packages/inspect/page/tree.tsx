/** @jsxImportSource preact */
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { durationOf, type Row, type Trouble, type View, type WaitView } from "../src/view/view.js";
import { count, Site, Sparkline } from "./parts.js";
import { KINDS } from "./troubles.js";

/** Rows at this depth begin closed. */
const OPEN_DEPTH = 4;

/** What the user has opened and closed. It goes by a row's key, and so lasts through updates. */
export interface Folding {
  readonly choices: ReadonlyMap<string, boolean>;
  /** The rows to open the way to, and scroll to. */
  readonly wanted: string[];
  choose(this: void, choices: [string, boolean][]): void;
  reveal(this: void, keys: string[]): void;
}

export function useFolding(): Folding {
  const [choices, setChoices] = useState(new Map<string, boolean>());
  const [wanted, reveal] = useState<string[]>([]);
  return {
    choices,
    wanted,
    reveal,
    choose: (more) => setChoices((old) => new Map([...old, ...more])),
  };
}

function keysAbove(rows: Row[], keys: string[]): string[] {
  const path: string[] = [];
  return rows.flatMap(({ key, depth }) => {
    path[depth] = key;
    return keys.includes(key) ? path.slice(0, depth) : [];
  });
}

function Wait({
  wait: { what, count: times, age, site, holder },
  of,
}: {
  wait: WaitView;
  of: number;
}): JSX.Element {
  return (
    <div>
      {times !== of && <span class="dim">{count(times)} × </span>}
      <span class={age === undefined && !site ? "dim" : ""}>{what}</span>
      {holder && (
        <>
          {" "}
          held by <b>{holder}</b>
        </>
      )}
      {age !== undefined && <span class="dim"> · {durationOf(age)}</span>} <Site site={site} />
    </div>
  );
}

interface RowProps {
  readonly row: Row;
  readonly isOpen: boolean;
  readonly trouble: Trouble["kind"] | undefined;
  readonly onToggle: () => void;
}

function JobRow({ row, isOpen, trouble, onToggle }: RowProps): JSX.Element {
  const { key, depth, name, below, cancelling } = row;
  return (
    <div class={`row ${trouble ?? ""}`} id={key} role="row" style={{ "--depth": depth }}>
      <div class="job" role="rowheader">
        {below > 0 ? (
          <button
            class="fold"
            aria-expanded={isOpen}
            aria-label={`Jobs under ${name}`}
            onClick={onToggle}
          />
        ) : (
          <span class="fold" />
        )}
        <div>
          <span class="name">{name}</span>
          {trouble && <span class="tag alarm">{KINDS[trouble]}</span>}
          {cancelling > 0 && trouble !== "stuck" && (
            <span class="tag warm">
              {cancelling < row.count && `${count(cancelling)} `}cancelling
            </span>
          )}
          {row.traits.map((trait) => (
            <span class="tag">{trait}</span>
          ))}
          {!isOpen && below > 0 && <span class="dim"> {count(below)} below</span>}{" "}
          <Site site={row.site} />
        </div>
      </div>
      <div class="count" role="cell">
        <Sparkline counts={row.trend} />
        {row.count > 1 && <b>× {count(row.count)}</b>}
      </div>
      <div class="waits" role="cell">
        {row.waits.map((wait) => (
          <Wait wait={wait} of={row.count} />
        ))}
      </div>
      <div class="age" role="cell">
        {row.age !== undefined && durationOf(row.age)}
      </div>
    </div>
  );
}

export function JobTree({
  view: { rows, troubles, matches },
  folding,
}: {
  view: View;
  folding: Folding;
}): JSX.Element {
  const { choices, wanted, choose, reveal } = folding;
  useEffect(() => {
    if (wanted.length === 0 || matches !== undefined) return;
    choose(keysAbove(rows, wanted).map((key) => [key, true]));
    reveal([]);
    setTimeout(() => document.getElementById(wanted[0])?.scrollIntoView({ block: "center" }));
  }, [wanted, matches]);

  const kinds = new Map(
    troubles.flatMap(({ kind, keys }) => keys.map((key) => [key, kind] as const)),
  );
  // What a filter has found is shown wherever it is, and is folded apart from the whole tree.
  const choiceKey = ({ key }: Row): string => (matches === undefined ? key : `filtered ${key}`);
  const isOpen = (row: Row): boolean =>
    choices.get(choiceKey(row)) ?? (matches !== undefined || row.depth < OPEN_DEPTH);
  let closedAt = Infinity;
  const shown = rows.filter((row) => {
    if (row.depth > closedAt) return false;
    closedAt = isOpen(row) ? Infinity : row.depth;
    return true;
  });
  return (
    <div class="tree" role="table" aria-label="Jobs">
      <div class="row head" role="row">
        <div role="columnheader">Job</div>
        <div class="count" role="columnheader">
          Count
        </div>
        <div class="waits" role="columnheader">
          Waits for
        </div>
        <div class="age" role="columnheader">
          Age
        </div>
      </div>
      {shown.map((row) => (
        <JobRow
          key={row.key}
          row={row}
          isOpen={isOpen(row)}
          trouble={kinds.get(row.key)}
          onToggle={() => choose([[choiceKey(row), !isOpen(row)]])}
        />
      ))}
      {rows.length === 0 && (
        <p class="empty">
          {matches === undefined ? "No job is running." : "No job has that text."}
        </p>
      )}
    </div>
  );
}
