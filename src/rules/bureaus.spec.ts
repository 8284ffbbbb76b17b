import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { describeShared, sharedPath } from '../../test/support/shared.js';
import { bureauOf, BUREAUS, PREFECTURES } from './bureaus.js';

it('shares 47 prefectures among 11 bureaus', () => {
  expect([PREFECTURES.length, BUREAUS.length]).toEqual([47, 11]);
  expect(bureauOf('山梨県')).toEqual({ code: 'A', name: '関東総合通信局' });
  expect(bureauOf(undefined)).toBeUndefined();
});

describeShared('the table of bureaus', () => {
  it('agrees on every prefecture', () => {
    const rows = readFileSync(sharedPath('data/law/bureaus.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
    for (const [code, name, prefectures] of rows.map((row) => row.split(','))) {
      for (const prefecture of prefectures.split(' ')) expect(bureauOf(prefecture)).toEqual({ code, name });
    }
  });
});
