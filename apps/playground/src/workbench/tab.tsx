import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createRunner } from './runner.ts';
import { Workbench } from './Workbench.tsx';
import './workbench.css';

/** The expression workbench. */
export function mount(host: HTMLElement): void {
  createRoot(host).render(
    <StrictMode>
      <Workbench runner={createRunner()} />
    </StrictMode>,
  );
}
