import { createApp } from 'vue';
import type { Mount } from '../shell/mount.ts';
import Cities from './Cities.vue';

export const mount: Mount = (host, data) => {
  const app = createApp(Cities, { data });
  app.mount(host);
  return () => app.unmount();
};
