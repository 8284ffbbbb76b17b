import type { Grid } from '../raster.js';
import type { Tags } from './tags.js';

export const REMEDY = 'convert it to latitude and longitude on JGD2011, for example with gdalwarp -t_srs EPSG:6668';

/** `unit` is what one unit of the file's coordinates is in the grid's. */
type System = Pick<Grid, 'mercator' | 'projection'> & { unit: number };
/** JGD2000, JGD2011, JGD2024 and WGS 84 agree to a few metres, and are taken as one. */
type Datum = 'world' | 'Tokyo';
/** Transverse Mercator: the origin's latitude and longitude, the scale there, and the false easting and northing. */
type Zone = number[];

const PROJ_DATUMS = { world: '+ellps=GRS80', Tokyo: '+ellps=bessel +towgs84=-146.414,507.337,680.507' };
const WEB_MERCATOR: System = { mercator: true, unit: 180 / (Math.PI * 6_378_137) };

/** The origins of zones I to XIX of 平面直角座標系: degrees north, then degrees and minutes east. */
// prettier-ignore
const PLANE_ORIGINS = [
  [33, 129, 30], [33, 131, 0], [36, 132, 10], [33, 133, 30], [36, 134, 20], [36, 136, 0], [36, 137, 10],
  [36, 138, 30], [36, 139, 50], [40, 140, 50], [44, 140, 15], [44, 142, 15], [44, 144, 15], [26, 142, 0],
  [26, 127, 30], [26, 124, 0], [26, 131, 0], [20, 136, 0], [26, 154, 0],
];
const PLANE_ZONES = PLANE_ORIGINS.map(([north, degrees, minutes]) => [north, degrees + minutes / 60, 0.9999, 0, 0]);
const UTM_ZONES = Array.from({ length: 60 }, (_, i) => [0, 6 * i - 177, 0.9996, 500_000, 0]);
const UTM_51_TO_55 = UTM_ZONES.slice(50, 55);

/** Runs of EPSG codes, by their first. */
const PROJECTED: [number, Zone[], Datum][] = [
  [2443, PLANE_ZONES, 'world'],
  [6669, PLANE_ZONES, 'world'],
  [10162, PLANE_ZONES.slice(0, 13), 'world'],
  [30161, PLANE_ZONES, 'Tokyo'],
  [3092, UTM_51_TO_55, 'Tokyo'],
  [3097, UTM_51_TO_55, 'world'],
  [6688, UTM_51_TO_55, 'world'],
  [32601, UTM_ZONES, 'world'],
];
const CONVERSIONS: [number, Zone[]][] = [
  [16001, UTM_ZONES],
  [17801, PLANE_ZONES],
];
/** The codes of geographic systems, with their 3D and compound forms, and of their datums. */
const DATUM_CODES: Record<Datum, number[]> = {
  world: [4612, 4947, 6667, 6668, 6696, 6697, 4326, 4979, 4019, 6612, 1128, 6326, 6019],
  Tokyo: [4301, 6700, 7414, 6301],
};
const [PROJECTED_MODEL, GEOGRAPHIC_MODEL, TRANSVERSE_MERCATOR, USER_DEFINED] = [1, 2, 1, 32767];
const [METRE, DEGREES] = [9001, [9102, 9122]];

/** From an EPSG code, from keys that spell the system out as GDAL does, or from ArcGIS's "ESRI PE String". */
export function coordinateSystemOf(tags: Tags): System {
  const citation = ['PCS', 'GT', 'Geog'].map((key) => tags.text(`${key}CitationGeoKey`) ?? '').join('|');
  const model = tags.number('GTModelTypeGeoKey');
  const angles = codeOf(tags, 'GeogAngularUnits') ?? DEGREES[0];
  if (!DEGREES.includes(angles)) throw new Error(`its angles are not in degrees (unit EPSG:${angles}); ${REMEDY}`);
  const isProjected = tags.number('ProjectedCSTypeGeoKey') !== undefined || citation.includes('PROJCS[');
  if (isProjected || model === PROJECTED_MODEL) return projectedSystem(tags, citation);
  if (![undefined, GEOGRAPHIC_MODEL, USER_DEFINED].includes(model))
    throw new Error(`its coordinates are neither geographic nor projected; ${REMEDY}`);
  const isTokyo = datumOf(tags, citation) === 'Tokyo';
  return { mercator: false, unit: 1, ...(isTokyo && { projection: `+proj=longlat ${PROJ_DATUMS.Tokyo}` }) };
}

function projectedSystem(tags: Tags, citation: string): System {
  const unit = tags.number('ProjLinearUnitsGeoKey') ?? METRE;
  const metresEach = Number([...citation.matchAll(/PROJECTION\[.*UNIT\["[^"]*",\s*([\d.]+)/g)].at(0)?.[1] ?? 1);
  const isMetre = unit === METRE || (unit === USER_DEFINED && tags.number('ProjLinearUnitSizeGeoKey') === 1);
  if (!isMetre || metresEach !== 1) throw new Error(`its coordinates are not in metres; ${REMEDY}`);

  const code = codeOf(tags, 'ProjectedCSType');
  if (code === 3857 || (!code && /Mercator_Auxiliary_Sphere/.test(citation))) return WEB_MERCATOR;
  const run = code ? PROJECTED.find(([first, zones]) => zones[code - first]) : undefined;
  // ArcGIS gives a system that EPSG lacks a code of its own, and describes it beside that.
  const zone = run ? run[1][code! - run[0]] : (zoneInKeys(tags) ?? zoneInCitation(citation));
  if (!zone?.every(Number.isFinite)) {
    const name = code ? `EPSG:${code}` : citation.split('|').find(Boolean)?.slice(0, 60);
    throw new Error(`its projection (${name ?? 'unnamed'}) is not UTM, 平面直角座標系 or Web Mercator; ${REMEDY}`);
  }
  // Rounded, so that files of one zone share a lattice however they name it.
  const [latitude, longitude, scale, easting, northing] = zone.map((value) => Number(value.toFixed(9)));
  const origin = `+lat_0=${latitude} +lon_0=${longitude} +k=${scale} +x_0=${easting} +y_0=${northing}`;
  const datum = PROJ_DATUMS[run?.[2] ?? datumOf(tags, citation)];
  return { mercator: false, unit: 1, projection: `+proj=tmerc ${origin} ${datum} +units=m` };
}

function zoneInKeys(tags: Tags): Zone | undefined {
  const code = codeOf(tags, 'Projection');
  if (code) return CONVERSIONS.map(([first, zones]) => zones[code - first]).find(Boolean);
  if (tags.number('ProjCoordTransGeoKey') !== TRANSVERSE_MERCATOR) return undefined;
  const key = (name: string): number | undefined => tags.number(`Proj${name}GeoKey`);
  const origin = ['NatOriginLat', 'NatOriginLong', 'ScaleAtNatOrigin'].map((name) => key(name) ?? NaN);
  return [...origin, key('FalseEasting') ?? 0, key('FalseNorthing') ?? 0];
}

function zoneInCitation(citation: string): Zone | undefined {
  if (/PROJECTION\["(Transverse_Mercator|Gauss_Kruger)"/i.test(citation)) {
    return ['Latitude_Of_Origin', 'Central_Meridian', 'Scale_Factor', 'False_Easting', 'False_Northing'].map((name) =>
      Number(new RegExp(`PARAMETER\\["${name}",([^\\]]+)\\]`, 'i').exec(citation)?.[1]),
    );
  }
  const [, plane, utm] = /Japan_Zone_(\d+)|UTM[ _]Zone[ _](\d+)N/i.exec(citation) ?? [];
  return plane ? PLANE_ZONES[Number(plane) - 1] : UTM_ZONES[Number(utm) - 1];
}

function datumOf(tags: Tags, citation: string): Datum {
  const code = codeOf(tags, 'GeographicType') ?? codeOf(tags, 'GeogGeodeticDatum');
  if (code) {
    const datum = (['world', 'Tokyo'] as const).find((each) => DATUM_CODES[each].includes(code));
    if (!datum) throw new Error(`it is on an unsupported datum, EPSG:${code}; ${REMEDY}`);
    return datum;
  }
  if (tags.number('GeogPrimeMeridianLongGeoKey')) throw new Error(`its longitudes are not from Greenwich; ${REMEDY}`);
  if (/Tokyo|Bessel/i.test(citation)) return 'Tokyo';
  if (/JGD|Japanese.Geodetic|WGS.?(19)?84|GRS.?(19)?80/i.test(citation)) return 'world';
  if (tags.number('GeogSemiMajorAxisGeoKey') === 6_378_137) return 'world';
  throw new Error('it names no coordinate system; assign its own, for example with gdal_translate -a_srs');
}

function codeOf(tags: Tags, key: string): number | undefined {
  const code = tags.number(`${key}GeoKey`);
  return code && code < USER_DEFINED ? code : undefined;
}
