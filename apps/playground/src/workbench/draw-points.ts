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

/** A colour written as `#rrggbb`, as the four bytes of a pixel. */
function pixelOf(colour: string, opacity: number): number {
  const channels = colour.match(/\w\w/g)!.map((hex) => parseInt(hex, 16));
  return new Uint32Array(Uint8Array.of(...channels, 255 * opacity).buffer)[0]!;
}

/** Draws the matches over the other rows, which stand in for a map, and rings the explained row. */
export function drawPoints(canvas: HTMLCanvasElement, report: Report): void {
  const toPixels = (length: number) => Math.max(1, Math.round(length * devicePixelRatio));
  const width = (canvas.width = toPixels(canvas.clientWidth));
  const height = (canvas.height = toPixels(canvas.clientHeight));
  const context = canvas.getContext('2d')!;
  const style = getComputedStyle(canvas);
  const { x, y } = fit(report, width, height);
  // Pixels are set directly, since a drawing call for each of the cities would hold up typing.
  const image = context.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);

  function layer(verdict: number, colour: string, opacity: number, size: number) {
    const pixel = pixelOf(style.getPropertyValue(colour), opacity);
    for (let position = 0; position < report.verdicts.length; position++) {
      if (report.verdicts[position] !== verdict) continue;
      const left = Math.round(x(position) - size / 2);
      const top = Math.round(y(position) - size / 2);
      if (left < 0 || top < 0 || left + size > width || top + size > height) continue;
      for (let line = top; line < top + size; line++)
        for (let column = left; column < left + size; column++) pixels[line * width + column] = pixel;
    }
  }

  layer(0, '--edge', 0.55, toPixels(report.tree.total > 10_000 ? 1 : 2));
  layer(1, '--accent', 1, toPixels(report.tree.matched > 1000 ? 2 : 4));
  context.putImageData(image, 0, 0);

  context.strokeStyle = style.getPropertyValue('--keyword');
  context.lineWidth = toPixels(2);
  context.arc(x(report.explained.position), y(report.explained.position), toPixels(7), 0, 2 * Math.PI);
  context.stroke();
}
