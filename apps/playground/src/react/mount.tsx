import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Mount } from '../cities/mount.ts';
import { Cities } from './Cities.tsx';

export const mount: Mount = (host, cities) => {
  const root = createRoot(host);
  root.render(
    <StrictMode>
      <Cities cities={cities} />
    </StrictMode>,
  );
  return () => root.unmount();
};

export { sourceFile } from 'virtual:source/react/Cities.tsx';
