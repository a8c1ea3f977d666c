import { registerHooks } from 'node:module';

// Vite's aliases do not reach a library that Node loads, such as a renderer that requires its framework.
const swaps: Record<string, string> = JSON.parse(process.env.SWAPS!);
registerHooks({
  resolve(specifier, context, next) {
    const [name = '', ...subpath] = specifier.split('/');
    if (!Object.hasOwn(swaps, name)) return next(specifier, context);
    return next([swaps[name], ...subpath].join('/'), { ...context, parentURL: import.meta.url });
  },
});
