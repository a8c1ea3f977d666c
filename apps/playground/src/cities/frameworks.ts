import type { Mount } from './mount.ts';
import type { SourceFile } from './source-panel.ts';

export interface Framework {
  /** Its name in the address. */
  id: string;
  name: string;
  load: () => Promise<{ mount: Mount; sourceFile: SourceFile }>;
}

/** In the order of the switch. The first is the default. */
export const FRAMEWORKS: readonly [Framework, ...Framework[]] = [
  { id: 'react', name: 'React', load: () => import('../react/mount.tsx') },
  { id: 'preact', name: 'Preact', load: () => import('../preact/mount.tsx') },
  { id: 'vue', name: 'Vue', load: () => import('../vue/mount.ts') },
  { id: 'svelte', name: 'Svelte', load: () => import('../svelte/mount.ts') },
  { id: 'solid', name: 'Solid', load: () => import('../solid/mount.tsx') },
  { id: 'angular', name: 'Angular', load: () => import('../angular/mount.ts') },
];
