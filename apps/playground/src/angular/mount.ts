import { createComponent, inputBinding, provideZonelessChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import type { Mount } from '../shell/mount.ts';
import { Cities } from './cities.ts';

export const mount: Mount = async (hostElement, data) => {
  const app = await createApplication({ providers: [provideZonelessChangeDetection()] });
  const bindings = [inputBinding('data', () => data)];
  app.attachView(createComponent(Cities, { environmentInjector: app.injector, hostElement, bindings }).hostView);
  return () => app.destroy();
};
