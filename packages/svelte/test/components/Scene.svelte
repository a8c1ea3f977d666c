<script lang="ts">
  import type { Scene, State } from '@cribble/contract';
  import { provideFilterOptions } from '@cribble/svelte';
  import { untrack } from 'svelte';
  import Self from './Scene.svelte';
  import Subject from './Subject.svelte';

  const { scene, values, depth = 0 }: { scene: Scene; values: State; depth?: number } = $props();
  const options = untrack(() => scene.defaults[depth]);
  if (options) provideFilterOptions(options);
</script>

{#if options}<Self {scene} {values} depth={depth + 1} />{:else}<Subject {scene} {values} />{/if}
