import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { FeatureCollection, MultiPolygon, Position } from 'geojson';

const JAPAN = '392';

/** The atlas files the four islands off Nemuro under another country. These maps draw land, and no borders. */
const isOffNemuro = ([longitude, latitude]: Position): boolean =>
  longitude > 145.3 && longitude < 149 && latitude > 43.2 && latitude < 45.6;

let cut: Promise<MultiPolygon> | undefined;

/** Japan's islands from Natural Earth at 1:10 million. The world atlas is read once, when first needed. */
export const coastline = (): Promise<MultiPolygon> => (cut ??= cutFromAtlas());

async function cutFromAtlas(): Promise<MultiPolygon> {
  const { feature } = await import('topojson-client');
  const file = createRequire(import.meta.url).resolve('world-atlas/countries-10m.json');
  const atlas = JSON.parse(await readFile(file, 'utf8')) as Parameters<typeof feature>[0];
  const { features } = feature(atlas, atlas.objects.countries) as FeatureCollection;
  const islands = features.flatMap(({ id, geometry }) =>
    geometry.type === 'MultiPolygon'
      ? geometry.coordinates.filter(([ring]) => id === JAPAN || ring.every(isOffNemuro))
      : [],
  );
  const rounded = (point: Position): Position => point.map((degrees) => Number(degrees.toFixed(4)));
  return { type: 'MultiPolygon', coordinates: islands.map((rings) => rings.map((ring) => ring.map(rounded))) };
}
