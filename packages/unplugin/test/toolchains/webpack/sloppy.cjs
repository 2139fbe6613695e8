globalThis.sloppy = (async function () {
  await null;
  return this === globalThis;
})();
