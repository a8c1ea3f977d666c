// Plays an app's bundler: it picks the release of Svelte, and compiles runes with that release.
import { createRequire, registerHooks } from 'node:module';

const { RELEASE, GENERATE } = process.env;
const { compileModule } = createRequire(import.meta.url)(`${RELEASE}/compiler`);

// Svelte 5.0 looks for this as its build for a browser loads.
globalThis.requestAnimationFrame = () => {};

registerHooks({
  resolve(specifier, context, next) {
    if (!/^svelte(\/|$)/.test(specifier)) return next(specifier, context);
    return next(specifier.replace('svelte', RELEASE), { ...context, parentURL: import.meta.url });
  },
  load(url, context, next) {
    const loaded = next(url, context);
    if (!url.endsWith('.svelte.js')) return loaded;
    const options = { filename: url, generate: GENERATE || 'client' };
    return { ...loaded, source: compileModule(String(loaded.source), options).js.code };
  },
});
