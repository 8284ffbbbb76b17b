import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { formatDms, readCoordinate } from './coordinates.js';

it.each([
  '35°40′52.3″',
  '北緯35度40分52.3秒',
  '北緯３５度４０分５２秒３',
  `35° 40' 52.3" N`,
  "n35º40'52.3''",
  '35 40 52.3',
  '35:40:52.3',
  '35°40.871667′',
  '35.681194°',
  '３５．６８１１９４',
])('reads %s', (typed) => {
  expect(readCoordinate(typed)?.degrees).toBeCloseTo(35.681194, 5);
});

it.each(['', 'N', '35°60′', '35°40′60″', '35.5°40′', 'N35S', 'S-35', '35,681', '35°52″', '35 40 52 3'])(
  'does not read "%s"',
  (typed) => expect(readCoordinate(typed)).toBeUndefined(),
);

it('keeps the hemisphere', () => {
  expect(readCoordinate('西経139度')).toEqual({ degrees: -139, axis: 'longitude' });
});

it('never shows 60 seconds', () => {
  expect(formatDms(35.999999)).toBe('36°00′00″');
  expect(formatDms(139.0673, 1)).toBe('139°04′02.3″');
});

it('reads back what it formats', async () => {
  const property = fc.property(fc.integer({ min: 0, max: 180e6 }), (millionths) => {
    const degrees = millionths / 1e6;
    return Math.abs(readCoordinate(formatDms(degrees, 2))!.degrees - degrees) <= 0.0051 / 3600;
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

it('gives a number or nothing for 20,000 jumbles', async () => {
  const unit = fc.constantFrom(...'0359５.,-:e °′″\'"度分秒NSEW', '北緯', '東経', '35', '\ud800');
  const property = fc.property(fc.string({ unit }), (typed) => !Number.isNaN(readCoordinate(typed)?.degrees));
  await fc.assert(property, { seed: 2, numRuns: 20_000 });
});
