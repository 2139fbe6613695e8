<script lang="ts">
  import { delay } from "@coscope/core";
  import { onMount } from "svelte";
  import { probe } from "../probe.js";
  import { bump, counter } from "./counter.svelte.js";

  let paragraph: HTMLElement;

  async function save(ms: number) {
    await Promise.resolve();
    await delay(ms);
  }

  onMount(async () => {
    const [job, module] = [await probe(save), await probe(bump)];
    const { color } = getComputedStyle(paragraph);
    globalThis.result = { job, module, text: paragraph.textContent, color };
  });
</script>

<p bind:this={paragraph}>{counter.count}</p>

<style>
  /* async */
  p {
    color: red;
  }
</style>
