/** @jsxImportSource preact */
import { render } from 'preact';
import type { Mount } from '../cities/mount.ts';
import { Cities } from './Cities.tsx';

export const mount: Mount = (host, cities) => {
  render(<Cities cities={cities} />, host);
  return () => render(null, host);
};

export { sourceFile } from 'virtual:source/preact/Cities.tsx';
