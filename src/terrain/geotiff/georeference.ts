import { boundsOf } from '../plane.js';
import type { Grid } from '../raster.js';
import { coordinateSystemOf, REMEDY } from './coordinate-system.js';
import type { Tags } from './tags.js';

const PIXEL_IS_POINT = 2;

export function gridOf(tags: Tags): Grid {
  const { unit, ...system } = coordinateSystemOf(tags);
  const placement = placementOf(tags);
  const [x, y, stepX, stepY] = [placement.x, placement.y, placement.stepX, placement.stepY].map((n) => n * unit);
  const margin = tags.number('GTRasterTypeGeoKey') === PIXEL_IS_POINT ? 0 : 0.5;
  const size = { width: tags.number('ImageWidth') ?? 0, height: tags.number('ImageLength') ?? 0 };
  const grid = { ...system, x: x + margin * stepX, y: y - margin * stepY, stepX, stepY, ...size, margin };
  if (!(stepX > 1e-7 && stepY > 1e-7))
    throw new Error(`its pixels of ${stepX} × ${stepY} do not run east and south; ${REMEDY}`);
  const { west, south, east, north } = boundsOf(grid);
  if (!(west >= -181 && east <= 181 && south >= -91 && north <= 91)) {
    throw new Error(`its extent (${west}, ${south}) to (${east}, ${north}) is not in degrees on the globe; ${REMEDY}`);
  }
  return grid;
}

/** The position of raster point (0, 0) and the size of a pixel. */
function placementOf(tags: Tags): Pick<Grid, 'x' | 'y' | 'stepX' | 'stepY'> {
  const matrix = tags.numbers('ModelTransformation');
  if (matrix.length === 16) {
    if (matrix[1] !== 0 || matrix[4] !== 0) throw new Error(`its grid is rotated; ${REMEDY}`);
    return { x: matrix[3], y: matrix[7], stepX: matrix[0], stepY: -matrix[5] };
  }
  const [scale, tiePoint] = [tags.numbers('ModelPixelScale'), tags.numbers('ModelTiepoint')];
  if (scale.length < 2 || tiePoint.length !== 6) throw new Error(`it has no pixel scale with one tie point; ${REMEDY}`);
  const [stepX, stepY] = scale;
  return { x: tiePoint[3] - tiePoint[0] * stepX, y: tiePoint[4] + tiePoint[1] * stepY, stepX, stepY };
}
