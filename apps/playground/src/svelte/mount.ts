import { mount as mountComponent, unmount } from 'svelte';
import type { Mount } from '../cities/mount.ts';
import Cities from './Cities.svelte';

export const mount: Mount = (target, cities) => {
  const component = mountComponent(Cities, { target, props: { cities } });
  return () => void unmount(component);
};

export { sourceFile } from 'virtual:source/svelte/Cities.svelte';
