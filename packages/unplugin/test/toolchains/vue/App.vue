<script setup>
import { delay } from "@coscope/core";
import { ref } from "vue";
import { probe } from "../probe.js";
import Typed from "./Typed.vue";

const count = ref(0);

async function save(ms) {
  await Promise.resolve();
  count.value++;
  await delay(ms);
}

async function report(typed) {
  const job = await probe(save);
  const paragraph = document.querySelector("p");
  const { color } = getComputedStyle(paragraph);
  globalThis.result = { job, typed, text: paragraph.textContent, color };
}
</script>

<template>
  <p>{{ count }}</p>
  <Suspense><Typed @done="report" /></Suspense>
</template>

<style scoped>
/* async */
p {
  color: red;
}
</style>
