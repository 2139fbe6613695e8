// node build.js SET-UP MODE. Builds into dist, and prints the errors as JSON.
import { join } from "node:path";
import coscope from "@coscope/unplugin/webpack";
import { VueLoaderPlugin } from "vue-loader";
import webpack from "webpack";

const [name, mode] = process.argv.slice(2);
const context = import.meta.dirname;
const lowered = "../lowered/main.ts";

const typescript = (compilerOptions, more) => ({
  test: /\.ts$/,
  loader: "ts-loader",
  options: { configFile: join(context, "../lowered/tsconfig.json"), compilerOptions, ...more },
});
const swc = (target) => ({
  test: /\.ts$/,
  loader: "swc-loader",
  options: { jsc: { target, externalHelpers: true, parser: { syntax: "typescript" } } },
});
const babel = {
  test: /\.ts$/,
  loader: "babel-loader",
  options: {
    plugins: [
      "explicit-resource-management",
      "async-generator-functions",
      "async-to-generator",
      "runtime",
    ].map((plugin) => `@babel/plugin-transform-${plugin}`),
  },
};
const styles = { test: /\.css$/, type: "css/auto" };

const [entry, ...rules] = {
  "ts-loader": [lowered, typescript({ target: "esnext" })],
  "ts-loader-inline": [lowered, typescript({ target: "es2016" })],
  "ts-loader-tslib": [lowered, typescript({ target: "es2016", importHelpers: true })],
  "ts-loader-wrong": ["./wrong.ts", typescript({})],
  swc: [lowered, swc("es5")],
  babel: [lowered, babel, typescript({ target: "esnext" })],
  "vue-loader": [
    "../vue/main.js",
    { test: /\.vue$/, loader: "vue-loader", options: { experimentalInlineMatchResource: true } },
    swc("es2022"),
    styles,
  ],
  scripts: ["./scripts.js"],
}[name];

webpack(
  {
    mode,
    context,
    entry,
    output: { path: join(context, "dist"), clean: true, publicPath: "/" },
    experiments: { css: true },
    module: { rules, noParse: /unparsed/ },
    plugins: [coscope(), ...(name === "vue-loader" ? [new VueLoaderPlugin()] : [])],
  },
  (error, stats) => {
    if (error) throw error;
    console.log(JSON.stringify(stats.compilation.errors.map(({ message }) => message)));
  },
);
