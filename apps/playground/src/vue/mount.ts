import { createApp } from 'vue';
import type { Mount } from '../cities/mount.ts';
import Cities from './Cities.vue';

export const mount: Mount = (host, cities) => {
  const app = createApp(Cities, { cities });
  app.mount(host);
  return () => app.unmount();
};

export { sourceFile } from 'virtual:source/vue/Cities.vue';
