/** The build replaces this module with the bundle of the `page` folder. Run from the source, the page says so. */
export const SCRIPT: string = 'document.body.textContent = "The page is made by pnpm build."';
export const STYLE: string = "";
