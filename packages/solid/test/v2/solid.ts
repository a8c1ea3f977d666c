// What the tests need under one name from either version of Solid.
export { renderToString } from '@solidjs/web';
export { createStore, flush } from 'solid-js';
