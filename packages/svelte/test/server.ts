import type { Scene } from '@cribble/contract';
import { render } from 'svelte/server';
import SceneComponent from './components/Scene.svelte';

export const renderOnServer = (scene: Scene): string =>
  render(SceneComponent, { props: { scene, values: scene.state } }).body;
