import { createComponent, inputBinding, provideZonelessChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import type { Mount } from '../cities/mount.ts';
import { Cities } from './cities.ts';

export const mount: Mount = async (hostElement, cities) => {
  const app = await createApplication({ providers: [provideZonelessChangeDetection()] });
  const bindings = [inputBinding('cities', () => cities)];
  app.attachView(createComponent(Cities, { environmentInjector: app.injector, hostElement, bindings }).hostView);
  return () => app.destroy();
};

export { sourceFile } from 'virtual:source/angular/cities.ts';
