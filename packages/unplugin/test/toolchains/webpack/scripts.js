import "./sloppy.cjs";

globalThis.result = fetch(new URL("../libraries/script.js", import.meta.url))
  .then((response) => response.text())
  .then(async (text) => ({ isAsset: !text.includes("coscope"), sloppy: await globalThis.sloppy }));
