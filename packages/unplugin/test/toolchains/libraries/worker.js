(async function () {
  await null;
  postMessage("classic");
})();
