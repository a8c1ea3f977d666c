import { useEffect, useState, type ReactNode } from 'react';
import { format } from '../cities/format.ts';
import type { Socket } from './socket.ts';

interface Figures {
  changesPerSecond: number;
  /** The median, or `undefined` in a second without updates. */
  milliseconds?: number;
  /** Since the page loaded. */
  changes: number;
}

/** The pause button, and what was measured in the last second. */
export function Readout({ socket }: { socket: Socket }): ReactNode {
  const [isPaused, setPaused] = useState(false);
  const [figures, setFigures] = useState<Figures>({ changesPerSecond: 0, changes: 0 });

  useEffect(() => {
    let since = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      const updates = socket.takeUpdates();
      const changes = updates.reduce((sum, update) => sum + update.changes, 0);
      const times = updates.map((update) => update.milliseconds).sort((a, b) => a - b);
      const changesPerSecond = (changes * 1000) / (now - since);
      const milliseconds = times[Math.floor(times.length / 2)];
      since = now;
      setFigures((last) => ({ changesPerSecond, milliseconds, changes: last.changes + changes }));
    }, 1000);
    return () => clearInterval(timer);
  }, [socket]);

  function togglePause() {
    socket.setPaused(!isPaused);
    setPaused(!isPaused);
  }

  return (
    <section className="readout" aria-label="Feed">
      <button onClick={togglePause}>{isPaused ? 'Resume' : 'Pause'}</button>
      <dl>
        <div>
          <dt>Changes a second</dt>
          <dd>{format(figures.changesPerSecond)}</dd>
        </div>
        <div>
          <dt>Median update</dt>
          <dd>{figures.milliseconds === undefined ? '–' : `${figures.milliseconds.toFixed(1)} ms`}</dd>
        </div>
        <div>
          <dt>Changes so far</dt>
          <dd>{format(figures.changes)}</dd>
        </div>
      </dl>
    </section>
  );
}
