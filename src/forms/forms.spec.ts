import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { faultsOf, outcomeOf, refusal } from '../../test/support/problems.js';
import { describeShared, sharedJson } from '../../test/support/shared.js';
import { fieldsOf } from '../platform/input/fields.js';
import { LIMITS } from '../platform/limits.js';
import { Problem } from '../platform/problem.js';
import { EXAMPLE_PARTICULARS } from '../rules/example.js';
import { ApplicationDto, parseApplication, SiteDto } from './application.dto.js';
import { EXAMPLE_INCUMBENT } from './example-incumbent.js';
import { parseIncumbents } from './incumbent.dto.js';

/** A copy with the values at some pointers replaced. */
function edited(base, changes) {
  const copy = JSON.parse(JSON.stringify(base));
  for (const [pointer, value] of Object.entries(changes)) {
    const path = pointer.split('/').slice(1);
    const last = path.pop()!;
    const owner = path.reduce((part, key) => part?.[key], copy);
    if (typeof owner === 'object' && owner) owner[last] = value;
  }
  return copy;
}

const apply = (changes, isKnown?) => parseApplication(edited(EXAMPLE_PARTICULARS, changes), isKnown);
const register = (changes) => parseIncumbents(edited(EXAMPLE_INCUMBENT, changes));

describe('an application', () => {
  it('is the same however it is typed', () => {
    const typed = {
      '/applicant/corporateNumber': '８-0000-0000-0001',
      '/site/prefecture': '沖縄',
      '/site/latitude': '北緯24度47分24秒',
      '/site/longitude': 125.30000004,
      '/site/datum': 'wgs-84',
      '/transmitter/prfHz': '１，８００',
      '/transmitter/emissions/1/type': 'ＰＯＮ',
      '/coordinations': undefined,
    };
    expect(apply(typed)).toStrictEqual(EXAMPLE_PARTICULARS);
  });

  it('is moved off the Tokyo Datum', () => {
    // The origin of the survey network: 35°39′17.5148″ 139°44′40.5020″ then, 35°39′29.1572″ 139°44′28.8759″ on JGD2000.
    const { site } = apply({
      '/site/latitude': '35°39′17.5148″',
      '/site/longitude': '139°44′40.5020″',
      '/site/datum': 'Tokyo',
    });
    expect(site.latitude).toBeCloseTo(35.658099, 4);
    expect(site.longitude).toBeCloseTo(139.741354, 4);
    expect(site).not.toHaveProperty('datum');
  });

  it.each([
    ['/transmitter/emissions/0/peakPowerW', 500],
    ['/transmitter/emissions/0/pulseWidthUs', 100],
    ['/transmitter/prfHz', 50_000],
    ['/transmitter/mask/adjacentDb', 120],
    ['/applicant/kind', 'national_government'],
    ['/purpose', '一般業務用'],
    ['/site/groundElevationM', -5],
    ['/antenna/gainAt3DegDbi', 35],
    ['/receiver/rejection/averagedPulses', 1],
    ['/csProtection/coordinationDocuments', []],
    ['/applicant/foreignRepresentative', true],
    ['/applicant/foreignOfficersShare', 1],
    ['/applicant/foreignVotingShare', 0.5],
    ['/site/nearestPublicAccessM', 0],
    ['/transmitter/frequencyTolerancePpm', 100],
    ['/transmitter/outOfBandDb', 0],
    ['/transmitter/spuriousDb', 10],
    ['/transmitter/emissions/1/occupiedBandwidthMhz', 10],
    ['/receiver/emissionNw', 4000],
  ])('may be unlawful: %s %j', (pointer, value) => {
    expect(apply({ [pointer]: value })).toEqual(edited(EXAMPLE_PARTICULARS, { [pointer]: value }));
  });

  it.each([
    ['/site/antennaHeightM', 0],
    ['/site/groundElevationM', -5.1],
    ['/site/latitude', 46.1],
    ['/site/longitude', '西経125度'],
    ['/site/prefecture', '琉球'],
    ['/transmitter/emissions', []],
    ['/transmitter/emissions/0/peakPowerW', 0],
    ['/transmitter/emissions/1/type', 'QON'],
    ['/transmitter/mask/alternateDb', 121],
    ['/antenna/receiveLossDb', -0.1],
    ['/antenna/gainBeyond15DegDbi', 36],
    ['/applicant/corporateNumber', '7000000000001'],
    ['/applicant/corporateNumber', undefined],
    ['/receiver/rejection/averagedPulses', undefined],
    ['/operation', []],
    ['/applicant/foreignVotingShare', 25],
    ['/site/nearestPublicAccessM', -1],
    ['/transmitter/spuriousDb', -60],
  ])('may not be impossible: %s %j', async (pointer, value) => {
    expect(Object.keys(await faultsOf(() => apply({ [pointer]: value })))).toEqual([pointer]);
  });

  it('has faults between fields named with the rest', async () => {
    const changes = {
      '/applicant/kind': 'individual',
      '/site/latitude': 125.3,
      '/site/longitude': '北緯24度',
      '/transmitter/emissions/0/spectrum': [{ offsetMhz: 1.2, attenuationDb: 10 }],
      '/coordinations': [{ stationId: 'nobody', channels: [20], reference: 'x' }],
    };
    expect(await faultsOf(() => apply(changes, () => false))).toEqual({
      '/applicant/corporateNumber': 'must be left out for an individual',
      '/site/latitude': 'must be within 20–46°N',
      '/site/longitude': expect.stringMatching(/swapped/),
      '/transmitter/emissions/0/spectrum/0/offsetMhz': 'must be at least 1.25',
      '/coordinations/0/channels/0': 'must be at most 19',
      '/coordinations/0/stationId': 'is not a known station',
    });
  });

  it('is told of swapped coordinates', async () => {
    const faults = await faultsOf(() => apply({ '/site/latitude': 125.3, '/site/longitude': 24.79 }));
    expect(faults['/site/latitude']).toMatch(/swapped/);
  });

  it('must fit in an event', async () => {
    const documents = Array(LIMITS.listItems).fill('資'.repeat(LIMITS.textLength));
    expect(await faultsOf(() => apply({ '/csProtection/coordinationDocuments': documents }))).toEqual({
      '': 'must be at most 100 KiB as JSON',
    });
  });
});

describe('the captions of an application', () => {
  const fieldsUnder = (Dto) =>
    [...fieldsOf(Dto)].flatMap(([name, rule]) => [[name, rule], ...(rule.dto ? fieldsUnder(rule.dto()) : [])]);
  const JAPANESE = expect.stringMatching(/[ぁ-ヿ一-鿿]/);

  it('give each field a label and a hint, each figure its unit and each choice its names', () => {
    for (const [name, { label, hint, unit, names, schema }] of fieldsUnder(ApplicationDto)) {
      const words = { ja: JAPANESE, en: expect.stringMatching(/[a-z]/) };
      expect({ name, label, hint }).toEqual({ name, label: words, hint: words });
      expect([name, unit !== undefined]).toEqual([name, /[a-z](W|Dbi?|M|Hz|Mhz|Us|Deg|Hours|Ppm|Nw)$/.test(name)]);
      expect(Object.keys(names ?? {}).sort()).toEqual([...(schema.enum ?? [])].sort());
    }
  });

  it('ask for a site as an address is written', () => {
    expect([...fieldsOf(SiteDto).keys()].slice(0, 4)).toEqual(['name', 'prefecture', 'municipality', 'latitude']);
  });
});

describe('an incumbent', () => {
  it('has one form, whatever the order of its keys and whatever the register added', () => {
    const reversed = Object.fromEntries(Object.entries(EXAMPLE_INCUMBENT).reverse());
    const item = { ...reversed, origin: 'incumbent', status: 'operating', conditions: [], assignment: null };
    expect(JSON.stringify(parseIncumbents([item]))).toBe(JSON.stringify([EXAMPLE_INCUMBENT]));
  });

  it('of class other needs no transmitter, and may lie outside the band', () => {
    const [station] = register({
      '/class': 'other',
      '/centreFrequencyMhz': 12_650,
      '/emissions': undefined,
      '/antenna': { gainDbi: 30, receiveLossDb: 1 },
      '/interferenceLimitDbm': -110,
      '/receiveBandwidthMhz': 27,
    });
    expect(station).toMatchObject({ emissions: [], antenna: { gainBeyond15DegDbi: 30, transmitLossDb: 0 } });
  });

  it.each([
    [{ '/class': 'other' }, ['/interferenceLimitDbm', '/receiveBandwidthMhz']],
    [{ '/interferenceLimitDbm': -100 }, ['/interferenceLimitDbm']],
    [{ '/class': 'general_purpose', '/observationRadiusKm': 60 }, ['/observationRadiusKm']],
    [{ '/emissions': undefined, '/antenna/transmitLossDb': undefined }, ['/emissions', '/antenna/transmitLossDb']],
    [{ '/centreFrequencyMhz': 9.74 }, ['/centreFrequencyMhz']],
    [{ '/id': 'a/b' }, ['/id']],
    [{ '/id': '..' }, ['/id']],
    [{ '/channel': 19 }, ['/channel']],
    [{ '/site/nearestPublicAccessM': 30 }, ['/site/nearestPublicAccessM']],
    [{ '/emissions/0/occupiedBandwidthMhz': 2 }, ['/emissions/0/occupiedBandwidthMhz']],
  ])('is refused with %j', async (changes, pointers) => {
    expect(Object.keys(await faultsOf(() => register(changes)))).toEqual(pointers);
  });

  it('is named by its place in a list', async () => {
    const list = edited([EXAMPLE_INCUMBENT, EXAMPLE_INCUMBENT, null], { '/1/site/latitude': 0 });
    expect(Object.keys(await faultsOf(() => parseIncumbents(list)))).toEqual(['/1/site/latitude', '/1/id', '/2']);
  });

  it('comes in a list that is neither empty nor endless', async () => {
    expect((await refusal(() => parseIncumbents([]))).status).toBe(422);
    expect((await refusal(() => parseIncumbents(Array(LIMITS.importRows + 1).fill({})))).status).toBe(413);
  });
});

describe.each([
  ['applications', EXAMPLE_PARTICULARS, parseApplication],
  ['incumbents', [EXAMPLE_INCUMBENT], parseIncumbents],
])('2,000 damaged %s', (_name, base, read) => {
  const pointers = (value, at = '') =>
    typeof value === 'object'
      ? [...Object.keys(value), 'constructor'].flatMap((key) => [
          `${at}/${key}`,
          ...pointers(value[key], `${at}/${key}`),
        ])
      : [];
  const odd = fc.constantFrom(undefined, '１２', 'other', { constructor: null }, { toString: 1 }, [[{}]], 1e-320);
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.integer({ min: -10, max: 200 }),
    fc.string({ unit: 'binary' }),
    odd,
  );
  const changes = fc.dictionary(
    fc.constantFrom(...pointers(base)),
    value.map((part) => structuredClone(part)),
    { minKeys: 1, maxKeys: 3 },
  );

  it('give a Problem, or data that is stored and read again unchanged', async () => {
    const property = fc.asyncProperty(changes, async (change) => {
      const outcome = await outcomeOf(() => read(JSON.parse(JSON.stringify(edited(base, change)))));
      if (outcome instanceof Problem) expect(outcome.errors).not.toEqual([]);
      else expect(read(JSON.parse(JSON.stringify(outcome)))).toStrictEqual(outcome);
    });
    await fc.assert(property, { seed: 3, numRuns: 2000 });
  });
});

describeShared('the reference inputs', () => {
  it('pass unchanged', () => {
    const [application, stations] = ['cases/application.json', 'data/stations/xrain.json'].map(sharedJson);
    expect(parseApplication(application)).toEqual(application);
    expect(parseIncumbents(stations)).toEqual(stations);
  });
});
