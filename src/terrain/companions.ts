import { basename } from 'node:path';
import { readBlock } from './pages.js';
import type { Raster } from './raster.js';
import { TerrainError } from './terrain-error.js';

/** ASTER's counts and water bodies, AW3D30's masks and stacks, Copernicus's quality layers, and what a GIS derives. */
const COMPANION =
  /[_.-](num|cnt|count|att|msk|mask|stk|qa|qc|ql|edm|flm|hem|wbm|wam|err|error|std|stdev|slope|aspect|hillshade)(?=\.tiff?$)/i;

/** The ending that marks a layer which is delivered beside heights, on their grid, and holds something else. */
export const companionKind = (path: string): string | undefined => COMPANION.exec(basename(path))?.[0];

/** More than trees and buildings put between a surface model and a ground model. */
const DISAGREEMENT_M = 50;
const SHARES = [1 / 6, 1 / 2, 5 / 6];

/** Finds a companion whose name does not give it away: it has the very grid of another file, and other values. */
export function rivalsAmong(rasters: Raster[]): TerrainError[] {
  const candidates = rasters.filter(({ format }) => format === 'GeoTIFF' || format === 'SRTM HGT');
  const byGrid = Map.groupBy(candidates, ({ grid: { projection, x, y, stepX, width, height } }) =>
    [projection, width, height, ...[x, y, stepX].map((value) => value.toFixed(6))].join(),
  );
  return [...byGrid.values()]
    .filter((twins) => twins.length > 1)
    .flatMap((twins) => {
      const probes = twins.map(probe);
      return twins.flatMap(({ file }, i) => {
        const rival = twins.find((_, j) => j < i && disagree(probes[i], probes[j]));
        const reason = `it has the grid of ${rival?.file.path} but other values, so one of them is not heights; remove that one`;
        return rival ? [new TerrainError(file.path, reason)] : [];
      });
    });
}

/** Nine samples spread over the raster. A fault in them is left for whatever reads the heights to report. */
function probe(raster: Raster): number[] {
  const { grid, blockWidth, blockHeight } = raster;
  const at = (column: number, row: number): number => {
    try {
      const block = readBlock(raster, Math.floor(column / blockWidth), Math.floor(row / blockHeight));
      return block[(row % blockHeight) * blockWidth + (column % blockWidth)];
    } catch {
      return NaN;
    }
  };
  return SHARES.flatMap((down) =>
    SHARES.map((across) => at(Math.floor(across * grid.width), Math.floor(down * grid.height))),
  );
}

/** Only land is compared: a file clipped to one prefecture has no data, or 0, over the next. */
function disagree(some: number[], others: number[]): boolean {
  const gapsM = some.flatMap((heightM, i) => (heightM > 0 && others[i] > 0 ? [Math.abs(heightM - others[i])] : []));
  return gapsM.length > 0 && gapsM.filter((gapM) => gapM > DISAGREEMENT_M).length >= gapsM.length / 3;
}
