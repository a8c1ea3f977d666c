/** The oldest browsers that the packages run in. docs/install.md states them, and `npm run check:browsers` checks them. */
export const oldestBrowsers = { Safari: '15.4', Chrome: '95', Firefox: '92' };
