import coscope from "@coscope/unplugin/vite";
import { svelte } from "@sveltejs/vite-plugin-svelte";

export default { plugins: [coscope(), svelte({ configFile: false })] };
