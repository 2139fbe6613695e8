/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { Trouble } from "../src/view/view.js";
import { Site } from "./parts.js";

export const KINDS: Record<Trouble["kind"], string> = {
  deadlock: "Deadlock",
  stuck: "Stuck cancelling",
  leak: "Possible leak",
};

export function Troubles({
  troubles,
  onShow,
}: {
  troubles: Trouble[];
  onShow: (keys: string[]) => void;
}): JSX.Element {
  if (troubles.length === 0)
    return <p class="calm">No deadlock, stuck job or steady growth has been seen.</p>;
  return (
    <section class="troubles" aria-label="Trouble">
      {troubles.map(({ kind, title, lines, advice, keys }, index) => (
        <article class={`trouble ${kind}`} key={`${kind} ${index}`}>
          <div class="kind">
            {KINDS[kind]}
            <button onClick={() => onShow(keys)}>Show in tree</button>
          </div>
          <h2>{title}</h2>
          {lines.map(({ text, site }) => (
            <p>
              {text} <Site site={site} />
            </p>
          ))}
          <p class="advice">{advice}</p>
        </article>
      ))}
    </section>
  );
}
