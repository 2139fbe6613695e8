import coscope from "@coscope/unplugin/vite";

const target = process.env.TARGET;

export default { plugins: [coscope()], oxc: { target }, build: { target } };
