import { useEffect, useRef, type ReactElement } from 'react';
import { format } from '../cities/format.ts';
import { drawPoints } from './draw-points.ts';
import type { Report } from './messages.ts';

/** The matches as points, drawn again when the canvas changes size or the colours change. */
export function Plot({ report }: { report: Report }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const element = canvas.current!;
    const draw = () => drawPoints(element, report);
    // Observing also draws for the first time.
    const sizes = new ResizeObserver(draw);
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    sizes.observe(element);
    scheme.addEventListener('change', draw);
    return () => {
      sizes.disconnect();
      scheme.removeEventListener('change', draw);
    };
  }, [report]);

  return (
    <figure className="wb-plot">
      <canvas ref={canvas} role="img" aria-label={`Where the matches lie: ${format(report.tree.matched)} plotted`} />
      <figcaption>
        <span>Match</span> <span>Left out</span> <span>Chosen</span>
      </figcaption>
    </figure>
  );
}
