import { CANDIDATES } from '../rules/channel-plan.js';
import type { TerrainSummary } from '../terrain/open-terrain.js';
import { declarableM, type Cells } from './cells.js';
import { pointOf, type Grid } from './grid.js';

/** A GeoJSON feature collection (RFC 7946), with the state of the work beside its features. */
export interface AvailabilityMap {
  type: 'FeatureCollection';
  id: string;
  status: 'running' | 'done' | 'cancelled' | 'failed';
  /** Why it failed. */
  detail?: string;
  cells: number;
  cellsDone: number;
  grid: Grid;
  ruleBook: string;
  ledgerRevision: number;
  terrain: TerrainSummary;
  /** Null while it runs. */
  expiresAt: string | null;
  /** Row by row from the north-west. Empty unless it is done. */
  features: AvailabilityCell[];
}

export interface AvailabilityCell {
  type: 'Feature';
  geometry: { type: 'Polygon'; coordinates: number[][][] };
  /** Of a station at the centre of the cell. */
  properties: {
    latitude: number;
    longitude: number;
    /** `sea` is terrain at exactly 0 m. On `unknown` terrain the height is the request's `unknownGroundM`. */
    ground: 'land' | 'sea' | 'unknown';
    groundElevationM: number;
    /** The first usable candidate; both are null where every one is blocked. */
    channel: number | null;
    swapped: boolean | null;
  };
}

export interface Job {
  owner: string;
  state: Omit<AvailabilityMap, 'type' | 'features'>;
  unknownGroundM: number;
  cells: Cells;
  ended: AbortController;
}

const FEATURES_PER_PART = 500;

/** Counter-clockwise, as shares of the way south and east. */
const RING = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
  [0, 0],
];

/** The JSON text in parts, since a large map runs to tens of megabytes. */
export async function* geoJsonOf(job: Job): AsyncGenerator<string> {
  const { state } = job;
  const total = state.status === 'done' ? state.cells : 0;
  yield `${JSON.stringify({ type: 'FeatureCollection', ...state }).slice(0, -1)},"features":[`;
  for (let first = 0; first < total; first += FEATURES_PER_PART) {
    const length = Math.min(FEATURES_PER_PART, total - first);
    const features = Array.from({ length }, (_, i) => JSON.stringify(featureOf(job, first + i)));
    yield (first > 0 ? ',' : '') + features.join(',');
    // A fast reader never pushes back, and would keep other requests waiting.
    await new Promise(setImmediate);
  }
  yield ']}';
}

function featureOf({ state: { grid }, cells, unknownGroundM }: Job, cell: number): AvailabilityCell {
  const corners = RING.map(([down, across]) => pointOf(grid, cell, down, across));
  const heightM = cells.heightsM[cell];
  const ground = Number.isNaN(heightM) ? 'unknown' : heightM === 0 ? 'sea' : 'land';
  const candidate = cells.ranks[cell] < 0 ? { channel: null, swapped: null } : CANDIDATES[cells.ranks[cell]];
  return {
    type: 'Feature',
    geometry: { type: 'Polygon', coordinates: [corners.map(({ latitude, longitude }) => [longitude, latitude])] },
    properties: {
      ...pointOf(grid, cell),
      ground,
      groundElevationM: ground === 'unknown' ? unknownGroundM : declarableM(heightM),
      ...candidate,
    },
  };
}
