import coscope from "@coscope/unplugin/vite";

export default { plugins: [coscope()], build: { assetsInlineLimit: 0 } };
