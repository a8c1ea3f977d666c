export type { RouterUrlOptions } from '@cribble/core/reactive';
export { injectRouterUrl } from './inject-router-url.ts';
