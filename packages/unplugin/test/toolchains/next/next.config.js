const coscope = "@coscope/unplugin/loader";
const compiler = {
  loader: "babel-loader",
  options: { plugins: ["react-compiler"], parserOpts: { plugins: ["jsx", "typescript"] } },
};
const plain = { condition: "browser", loaders: [coscope] };
const compiled = [
  { condition: { all: ["browser", { not: "foreign" }] }, loaders: [coscope, compiler] },
  { condition: { all: ["browser", "foreign"] }, loaders: [coscope] },
];

export default {
  agentRules: false,
  experimental: { agentUpgrade: false, turbopackUseBuiltinBabel: true },
  turbopack: {
    root: new URL("..", import.meta.url).pathname,
    rules: { "*.{js,jsx,ts,tsx,mjs,cjs}": process.env.COMPILER ? compiled : plain },
  },
};
