import proj4 from 'proj4';
import { mercatorLatitude, mercatorY, type Bounds, type Grid } from './raster.js';

/** Between longitude and latitude on JGD2011 and the `x` and `y` of a grid. NaN where a projection does not reach. */
export interface Plane {
  forward(longitude: number, latitude: number): number[];
  inverse(x: number, y: number): number[];
}

const GEOGRAPHIC: Plane = { forward: (x, y) => [x, y], inverse: (x, y) => [x, y] };
const MERCATOR: Plane = { forward: (x, y) => [x, mercatorY(y)], inverse: (x, y) => [x, mercatorLatitude(y)] };
const projections = new Map<string, Plane>();

export function planeOf({ mercator, projection }: Grid): Plane {
  if (projection === undefined) return mercator ? MERCATOR : GEOGRAPHIC;
  if (!projections.has(projection)) {
    const converter = proj4('WGS84', projection);
    const convert = (way: 'forward' | 'inverse', x: number, y: number): number[] =>
      (Number.isFinite(x + y) && converter[way]([x, y])) || [NaN, NaN];
    projections.set(projection, {
      forward: (x, y) => convert('forward', x, y),
      inverse: (x, y) => convert('inverse', x, y),
    });
  }
  return projections.get(projection)!;
}

export const isInMetres = ({ projection }: Grid): boolean => projection?.includes('+units=m') ?? false;

export function boundsOf(grid: Grid): Bounds {
  const { x, y, stepX, stepY, width, height, margin } = grid;
  const [west, east] = [x - margin * stepX, x + (width - 1 + margin) * stepX];
  const [north, south] = [y + margin * stepY, y - (height - 1 + margin) * stepY];
  return converted({ west, south, east, north }, grid, 'inverse');
}

const EDGE_STEPS = 16;

/** The rectangle around a rectangle that is taken to or from a grid's plane. */
export function converted({ west, south, east, north }: Bounds, grid: Grid, way: keyof Plane): Bounds {
  const plane = planeOf(grid);
  const points = [plane[way](west, south), plane[way](east, north)];
  const isCurved = grid.projection !== undefined;
  for (let step = 0; isCurved && step <= EDGE_STEPS; step++) {
    const [x, y] = [west + ((east - west) * step) / EDGE_STEPS, south + ((north - south) * step) / EDGE_STEPS];
    points.push(plane[way](x, south), plane[way](x, north), plane[way](west, y), plane[way](east, y));
  }
  const span = (axis: number): number[] => {
    const values = points.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    // An edge bows a little between the points tried.
    const slack = isCurved ? (most - least) / 1000 : 0;
    return [least - slack, most + slack];
  };
  const [[left, right], [bottom, top]] = [span(0), span(1)];
  return { west: left, south: bottom, east: right, north: top };
}
