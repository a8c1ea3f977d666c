export type { RouterUrlOptions } from '@cribble/core/reactive';
export { useRouterUrl } from './use-router-url.ts';
