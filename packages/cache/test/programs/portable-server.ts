import { readFileSync } from "node:fs";
import process from "node:process";
import { runPortableChecks } from "../portable.js";

const core = import.meta.resolve("@coscope/core");
if (!core.includes("/dist/")) throw new Error(`This has to run on the build, not on ${core}`);

const caseFiles = process.argv.slice(2).map((path) => readFileSync(path, "utf8"));
console.log(JSON.stringify(await runPortableChecks(caseFiles, true)));
