"use client";
import { coroutineScope } from "@coscope/core";
import { nameAfterWaiting } from "library";
import { useEffect } from "react";
import { probeImports } from "../../../lazy.js";
import { isPreact } from "../../../pragma.jsx";
import { first } from "./first";

async function run() {
  const script = await fetch(new URL("../../../libraries/script.js", import.meta.url));
  return {
    library: await coroutineScope(nameAfterWaiting, { name: "page" }),
    pragma: await isPreact(),
    imports: first([await probeImports()]),
    isAsset: !(await script.text()).includes("coscope"),
    edge: await (await fetch("/edge")).json(),
  };
}

export default function Page() {
  useEffect(() => void (globalThis.result = run()), []);
}
