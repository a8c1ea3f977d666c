import { createRequire, registerHooks } from 'node:module';

const require = createRequire(import.meta.filename);
const oldest = require.resolve('vue-3.3');

// Testing Library and the server renderer are loaded by Node, where Vite's alias does not reach.
registerHooks({ resolve: (specifier, context, next) => next(specifier === 'vue' ? oldest : specifier, context) });
