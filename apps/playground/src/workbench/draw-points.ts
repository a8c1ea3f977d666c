import type { Report } from './messages.ts';

/** The least that the plot shows, in degrees, so that a lone match has neighbours. */
const LEAST_SPAN = 4;
const MARGIN = 1.15;

/** From a row's position to its pixel, such that all matches fit. With no match, all rows do. */
function fit({ points, verdicts, tree }: Report, width: number, height: number) {
  let [west, east, south, north] = [180, -180, 90, -90];
  verdicts.forEach((verdict, position) => {
    if (!verdict && tree.matched) return;
    west = Math.min(west, points[2 * position]!);
    east = Math.max(east, points[2 * position]!);
    south = Math.min(south, points[2 * position + 1]!);
    north = Math.max(north, points[2 * position + 1]!);
  });
  // Meridians draw together away from the equator.
  const squeeze = Math.max(0.2, Math.cos(((south + north) / 360) * Math.PI));
  const scale = Math.min(width / ((east - west) * squeeze), height / Math.max(north - south, LEAST_SPAN)) / MARGIN;
  return {
    x: (position: number) => width / 2 + (points[2 * position]! - (west + east) / 2) * squeeze * scale,
    y: (position: number) => height / 2 - (points[2 * position + 1]! - (south + north) / 2) * scale,
  };
}

/** Draws the matches over the other rows, which stand in for a map, and rings the explained row. */
export function drawPoints(canvas: HTMLCanvasElement, report: Report): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  const style = getComputedStyle(canvas);
  const { x, y } = fit(report, width, height);

  function layer(verdict: number, colour: string, size: number) {
    context.fillStyle = style.getPropertyValue(colour);
    // Many rows share a pixel, which is painted once.
    const painted = new Uint8Array(width * height);
    for (let position = 0; position < report.verdicts.length; position++) {
      if (report.verdicts[position] !== verdict) continue;
      const left = Math.round(x(position));
      const top = Math.round(y(position));
      if (left < 0 || left >= width || painted[top * width + left] !== 0) continue;
      painted[top * width + left] = 1;
      context.fillRect(left - size / 2, top - size / 2, size, size);
    }
  }

  context.globalAlpha = 0.4;
  layer(0, '--edge', report.tree.total > 10_000 ? 1.25 : 2.5);
  context.globalAlpha = 1;
  layer(1, '--accent', report.tree.matched > 1000 ? 2 : 4);

  context.strokeStyle = style.getPropertyValue('--keyword');
  context.lineWidth = 2;
  context.arc(x(report.explained.position), y(report.explained.position), 7, 0, 2 * Math.PI);
  context.stroke();
}
