import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { deltaBullington } from '../src/radio/diffraction.js';
import { NO_TERRAIN } from '../src/radio/terrain.js';
import { asStation } from '../src/rules/as-station.js';
import { assignmentOf, CANDIDATES } from '../src/rules/channel-plan.js';
import { firstUsableCandidate } from '../src/rules/channel-search.js';
import { bindCoordination } from '../src/rules/coordination.js';
import { csImageOf } from '../src/rules/criteria/cs-image.js';
import { NOTES } from '../src/rules/notes.js';
import { ruleBookByVersion } from '../src/rules/rule-book.js';
import { screen } from '../src/rules/screen.js';
import { openTerrain } from '../src/terrain/open-terrain.js';
import { BOOK, changed } from './support/radio.js';
import { describeShared, sharedJson, sharedPath } from './support/shared.js';

const sharedText = (path) => readFileSync(sharedPath(path), 'utf8');
const csvRows = (path) =>
  sharedText(path)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

describeShared('diffraction against the ITU-R P.452-18 validation examples and Py452', () => {
  it.each([
    ['diffraction-cases.json', 302],
    ['diffraction-cases-9750.json', 74],
  ])('matches every row of %s to 0.01 dB', (file, rowCount) => {
    const { cases, rowColumns } = sharedJson(`data/diffraction/${file}`);
    const errorsDb = cases.flatMap(({ profile, htgM, hrgM, aeKm, seaFraction, rows }) => {
      const points = csvRows(`data/diffraction/${profile}`);
      const [distancesKm, heightsM, coverM] = [0, 1, 2].map((column) => points.map((point) => Number(point[column])));
      return rows.map((values) => {
        const row = Object.fromEntries(rowColumns.map((name, i) => [name, values[i]]));
        const { lossDb, sphereDb } = deltaBullington({
          distancesKm,
          heightsM,
          coverM,
          startHeightM: htgM,
          endHeightM: hrgM,
          radiusKm: aeKm,
          seaShare: seaFraction,
          frequencyGhz: row.fGHz,
          polarisation: row.pol === 'V' ? 'vertical' : 'horizontal',
        });
        return Math.max(Math.abs(lossDb - row.Ld50), Math.abs(sphereDb - row.Ldsph));
      });
    });
    expect(errorsDb).toHaveLength(rowCount);
    expect(Math.max(...errorsDb)).toBeLessThan(0.01);
  });
});

describeShared('the worked channel assignments', () => {
  const nearly = (link) =>
    Object.fromEntries(
      Object.entries(link).map(([key, value]) => [key, typeof value === 'number' ? expect.closeTo(value, 2) : value]),
    );

  it.each(sharedJson('cases/assignments.json'))('$name', async ({ incumbents, terrain: folder, steps }) => {
    const terrain = folder ? await openTerrain(sharedPath(folder)) : NO_TERRAIN;
    const stations = typeof incumbents === 'string' ? sharedJson(incumbents) : [...incumbents];
    for (const [i, step] of steps.entries()) {
      const stationId = `step-${i + 1}`;
      const particulars = changed(sharedJson('cases/application.json'), step.set);
      const coordinations = particulars.coordinations.map((each) => bindCoordination(each, particulars, stations));
      const input = { stationId, particulars, coordinations, stations, terrain, ruleBook: BOOK };
      const result = screen(input);

      const usable = result.candidates.filter((candidate) => candidate.usable);
      expect(usable.map(({ channel, swapped }) => channel + (swapped ? 's' : '')).join(' ')).toBe(step.usable);
      expect(result.assignment).toEqual(step.assignment && expect.objectContaining(step.assignment));
      const { links, ...candidate } = step.worstLinks;
      expect(result.linksOf).toEqual(candidate);
      expect(result.links.slice(0, 3)).toMatchObject(links.map(nearly));
      expect(firstUsableCandidate(input)).toEqual(step.assignment);
      expect(screen({ ...input, exhaustive: true })).toEqual(result);
      if (step.assignment) stations.push(asStation(stationId, particulars, step.assignment, coordinations, BOOK));
    }
  });
});

describeShared('the legal tables', () => {
  it('has both notes and all 38 frequencies as the ordinance prints them', () => {
    const lines = sharedText('spec/ordinance.ja.txt')
      .replace(/<\/?u>/g, '')
      .split('\n');
    for (const { code, text } of NOTES) expect(lines).toContain(`${code} ${text}`);
    const table = CANDIDATES.filter(({ swapped }) => !swapped)
      .toReversed()
      .flatMap((candidate) =>
        assignmentOf(candidate, ['P0N', 'Q0N'], BOOK).carriers.map(
          ({ type, frequencyMhz }) => `CH${candidate.channel}\t${type.replace('0', 'O')}\t${frequencyMhz}\t注1、注2`,
        ),
      );
    expect(table).toEqual(lines.filter((line) => /^CH\d+\t/.test(line)));
  });

  it('reports the criteria with the ids, clauses and order of the specification', () => {
    const rows = [...sharedText('spec/criteria.md').matchAll(/^\| `([^`]+)` \| (.+?) \|/gm)];
    const particulars = sharedJson('cases/application.json');
    const input = { stationId: 'a', particulars, coordinations: [], stations: [], terrain: NO_TERRAIN, ruleBook: BOOK };
    const { criteria } = screen(input);
    // That table lists the first edition's criteria.
    const first = screen({ ...input, ruleBook: ruleBookByVersion('2026.1') }).criteria;
    expect(first.map(({ id, clause }) => [id, clause])).toEqual(rows.map(([, id, clause]) => [id, clause]));
    const open = criteria.filter(({ outcome }) => outcome === 'not_met' || outcome === 'needs_review');
    expect(open.map(({ id }) => id)).toEqual(['site', 'site.elevation', 'protection.cs']);
  });

  it('finds the CS transponders that each channel falls on', () => {
    const rows = csvRows('data/law/cs-image-transponders.csv').filter(([satellite]) => satellite === 'JCSAT-3A');
    for (const candidate of CANDIDATES) {
      const hit = rows.filter((row) => row[9].trim().split(' ').includes(String(candidate.channel)));
      const { transponders } = csImageOf(assignmentOf(candidate, ['Q0N', 'P0N'], BOOK), BOOK);
      expect(transponders).toEqual(hit.map((row) => row[1]));
    }
  });
});
