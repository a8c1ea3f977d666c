import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { Mount } from '../shell/mount.ts';
import { Cities } from './Cities.tsx';

export const mount: Mount = (host, data) => {
  const root = createRoot(host);
  root.render(
    <StrictMode>
      <Cities data={data} />
    </StrictMode>,
  );
  return () => root.unmount();
};
