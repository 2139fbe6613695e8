<script setup lang="ts">
import { delay } from "@coscope/core";
import { probe } from "../probe.js";

const emit = defineEmits<{ done: [job: string] }>();

const job: string = await probe(async (ms: number) => {
  await Promise.resolve();
  await delay(ms);
});
setTimeout(() => emit("done", job));
</script>

<template><i /></template>
