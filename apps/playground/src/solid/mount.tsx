/** @jsxImportSource @solidjs/web */
import { render } from '@solidjs/web';
import type { Mount } from '../cities/mount.ts';
import { Cities } from './Cities.tsx';

export const mount: Mount = (host, cities) => render(() => <Cities cities={cities} />, host);

export { sourceFile } from 'virtual:source/solid/Cities.tsx';
