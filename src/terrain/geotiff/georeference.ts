import { boundsOf, type Grid } from '../raster.js';
import type { Tags } from './tags.js';

/** JGD2000, JGD2011 and WGS 84, with their 3D and compound forms. They agree to a few metres. */
const SUPPORTED_EPSG = [4612, 4947, 6667, 6668, 6696, 6697, 4326, 4979];
const TOKYO_DATUM = 4301;
const GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;
const DEGREES = [9102, 9122];
const REMEDY = 'convert it to latitude and longitude on JGD2011, for example with gdalwarp -t_srs EPSG:6668';

export function gridOf(tags: Tags): Grid {
  checkCoordinateSystem(tags);
  const { x, y, stepX, stepY } = placementOf(tags);
  const margin = tags.number('GTRasterTypeGeoKey') === PIXEL_IS_POINT ? 0 : 0.5;
  const size = { width: tags.number('ImageWidth') ?? 0, height: tags.number('ImageLength') ?? 0 };
  const grid = { mercator: false, x: x + margin * stepX, y: y - margin * stepY, stepX, stepY, ...size, margin };
  if (!(stepX > 1e-7 && stepY > 1e-7))
    throw new Error(`its pixels of ${stepX}° × ${stepY}° do not run east and south; ${REMEDY}`);
  const { west, south, east, north } = boundsOf(grid);
  if (!(west >= -181 && east <= 181 && south >= -91 && north <= 91)) {
    throw new Error(`its extent (${west}, ${south}) to (${east}, ${north}) is not in degrees on the globe; ${REMEDY}`);
  }
  return grid;
}

function checkCoordinateSystem(tags: Tags): void {
  const model = tags.number('GTModelTypeGeoKey');
  const projected = tags.number('ProjectedCSTypeGeoKey');
  const epsg = tags.number('GeographicTypeGeoKey');
  if (projected !== undefined || (model ?? GEOGRAPHIC) !== GEOGRAPHIC) {
    throw new Error(`it is in a projected coordinate system (EPSG:${projected ?? 'unknown'}); ${REMEDY}`);
  }
  if (epsg === undefined) throw new Error('it names no coordinate system');
  if (!SUPPORTED_EPSG.includes(epsg)) {
    const name = epsg === TOKYO_DATUM ? 'the Tokyo datum (旧日本測地系)' : 'an unsupported datum';
    throw new Error(`it is on ${name}, EPSG:${epsg}; ${REMEDY}`);
  }
  const unit = tags.number('GeogAngularUnitsGeoKey') ?? DEGREES[0];
  if (!DEGREES.includes(unit)) throw new Error(`its angles are not in degrees (unit EPSG:${unit}); ${REMEDY}`);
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
