"use client";
import { coroutineScope } from "@coscope/core";
import { nameAfterWaiting } from "library";
import { useEffect } from "react";
import { isPreact } from "../../../pragma.jsx";

async function run() {
  return {
    library: await coroutineScope(nameAfterWaiting, { name: "page" }),
    pragma: await isPreact(),
    edge: await (await fetch("/edge")).json(),
  };
}

export default function Page() {
  useEffect(() => void (globalThis.result = run()), []);
}
