globalThis.unparsed = new Promise((resolve) => setTimeout(() => resolve(true)));
