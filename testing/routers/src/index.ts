export { describeShop } from './describe-shop.ts';
export { example, fixture } from './servers.ts';
export type { Shop } from './shop.ts';
