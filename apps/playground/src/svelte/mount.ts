import { mount as mountComponent, unmount } from 'svelte';
import type { Mount } from '../shell/mount.ts';
import Cities from './Cities.svelte';

export const mount: Mount = (target, data) => {
  const component = mountComponent(Cities, { target, props: { data } });
  return () => void unmount(component);
};
