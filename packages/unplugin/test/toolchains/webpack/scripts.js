import { probeImports } from "../lazy.js";
import "./sloppy.cjs";
import "./unparsed.cjs";

globalThis.result = (async () => {
  const response = await fetch(new URL("../libraries/script.js", import.meta.url));
  return {
    isAsset: !(await response.text()).includes("coscope"),
    sloppy: await globalThis.sloppy,
    unparsed: await globalThis.unparsed,
    imports: await probeImports(),
  };
})();
