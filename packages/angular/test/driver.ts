import { ApplicationRef, Component, computed, isSignal, signal, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { bootstrapApplication, provideClientHydration, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import type { Driver, Mounted, Scene, State } from '@cribble/contract';
import { expect, vi } from 'vitest';
import * as cribble from '../src/index.ts';

const hooks = {
  useFilter: cribble.injectFilter,
  useFilteredState: cribble.injectFilteredState,
  useDebouncedFilter: cribble.injectDebouncedFilter,
  usePaginatedFilter: cribble.injectPaginatedFilter,
  useListing: cribble.injectListing,
};

/**
 * The scene's component, inside one component for each provider. Angular warns of two components that look alike, so
 * those of one test need an `id` each.
 */
function build(scene: Scene, id = 0): { root: Type<unknown>; assign: Mounted['assign'] } {
  const state: State = {};
  for (const [name, initial] of Object.entries(scene.state)) {
    const value = signal(initial);
    Object.defineProperty(state, name, { get: value, set: value.set, enumerable: true });
  }

  @Component({ selector: 'level-0', host: { 'data-id': String(id) }, template: '{{ text() }}' })
  class List {
    private readonly result = (hooks[scene.hook] as (...inputs: unknown[]) => object)(
      ...scene.inputs.map((input) => computed(() => input(state))),
    );

    text() {
      const entries = Object.entries(this.result).map(([name, value]) => [name, isSignal(value) ? value() : value]);
      return scene.view(Object.fromEntries(entries));
    }
  }

  const root = [...scene.defaults].reverse().reduce<Type<unknown>>((child, options, level) => {
    @Component({
      selector: `level-${level + 1}`,
      imports: [child],
      providers: [cribble.provideFilterOptions(options)],
      template: `<level-${level} />`,
    })
    class Provider {}
    return Provider;
  }, List);
  return { root, assign: (patch) => Object.assign(state, patch) };
}

let app: ApplicationRef | undefined;
let mounts = 0;

/** Without zone.js, a tick refreshes only the views that a signal has marked. */
async function settle(): Promise<void> {
  await vi.advanceTimersByTimeAsync(0);
  if (app && !app.destroyed) app.tick();
}

export const driver: Driver = {
  name: 'Angular',
  tracksEdits: false,

  async mount(scene) {
    const { root, assign } = build(scene, ++mounts);
    const fixture = TestBed.createComponent(root);
    app = TestBed.inject(ApplicationRef);
    await settle();
    return { assign, text: () => fixture.nativeElement.textContent, unmount: () => fixture.destroy() };
  },

  async act(work) {
    work();
    await settle();
  },

  async renderOnServer(scene) {
    const providers = [provideServerRendering(), provideClientHydration()];
    const bootstrap = (context: BootstrapContext) => bootstrapApplication(build(scene).root, { providers }, context);
    const tag = `level-${scene.defaults.length}`;
    const html = renderApplication(bootstrap, { document: `<body><${tag}></${tag}></body>` });
    await settle();
    // The server's providers set this flag for the whole process, which goes on to play the browser.
    return html.finally(() => Object.assign(globalThis, { ngServerMode: undefined }));
  },

  async hydrate(scene, html) {
    document.documentElement.innerHTML = html;
    const element = document.querySelector('level-0')!;
    const node = element.firstChild;
    const { root, assign } = build(scene);
    const hydrated = await bootstrapApplication(root, { providers: [provideClientHydration()] });
    app = hydrated;
    await settle();
    expect(document.querySelector('level-0')!.firstChild).toBe(node);
    return { assign, text: () => element.textContent!, unmount: () => hydrated.destroy() };
  },
};
