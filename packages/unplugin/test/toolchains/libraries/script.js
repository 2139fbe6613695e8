var script = (async function () {
  await null;
  return "script";
})();
void script;
