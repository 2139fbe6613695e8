import forWebpack from "@coscope/unplugin/webpack";

const coscope = "@coscope/unplugin/loader";
const rules = (...syntax) => [
  {
    condition: { all: ["browser", { not: { path: /node_modules/ } }] },
    loaders: [
      coscope,
      {
        loader: "babel-loader",
        options: { plugins: ["react-compiler"], parserOpts: { plugins: syntax } },
      },
    ],
  },
  { condition: { all: ["browser", { path: /node_modules/ }] }, loaders: [coscope] },
];
const compiled = {
  "*.{js,jsx,tsx,mjs,cjs}": rules("typescript", "decorators-legacy", "jsx"),
  "*.ts": rules("typescript", "decorators-legacy"),
};
const plain = { "*.{js,jsx,ts,tsx,mjs,cjs}": { condition: "browser", loaders: [coscope] } };

export default {
  agentRules: false,
  typescript: { ignoreBuildErrors: true },
  experimental: { agentUpgrade: false, turbopackUseBuiltinBabel: true },
  turbopack: {
    root: new URL("..", import.meta.url).pathname,
    rules: process.env.COMPILER ? compiled : plain,
  },
  webpack(config, { isServer }) {
    if (!isServer) config.plugins.push(forWebpack());
    return config;
  },
};
