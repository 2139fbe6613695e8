"use client";
import { delay } from "@coscope/core";
import { useEffect, useState } from "react";
import { probe } from "../probe.js";

let renders = 0;

function Child() {
  useEffect(() => void renders++);
}

/** Only React Compiler keeps `Child` from rendering again. */
export default function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const before = renders;
    const onSave = async (ms) => {
      await Promise.resolve();
      setCount((count) => count + 1);
      await delay(ms);
    };
    void probe(onSave).then((job) => publish({ job, isCompiled: renders === before }));
  }, []);
  return (
    <p>
      {count}
      <Child />
    </p>
  );
}

function publish(result) {
  globalThis.result = result;
}
