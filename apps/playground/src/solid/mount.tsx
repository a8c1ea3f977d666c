/** @jsxImportSource @solidjs/web */
import { render } from '@solidjs/web';
import type { Mount } from '../shell/mount.ts';
import { Cities } from './Cities.tsx';

export const mount: Mount = (host, data) => render(() => <Cities data={data} />, host);
