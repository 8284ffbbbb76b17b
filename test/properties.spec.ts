import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { application, eventually, grantOf, neighbour } from './support/client.js';
import { expectSoundRecord } from './support/invariants.js';
import { smallRadar } from './support/radars.js';
import { startOffice, TestClock } from './support/service.js';

const reason = '試験';
const onApplication = (act, bodyOf) => async (world, pick, n) => {
  const { id } = pick(await world.staff.all('/v1/applications')) ?? {};
  return (
    id && world.staff.post(`/v1/applications/${id}/${act}`, await bodyOf(n, () => world.staff.screened(id), world))
  );
};
const onLicence =
  (act, bodyOf: any = () => ({})) =>
  async (world, pick, n) => {
    const { id } = pick(await world.staff.all('/v1/licences')) ?? {};
    return id && world.staff.post(`/v1/licences/${id}/${act}`, { reason, ...bodyOf(n) });
  };
const grant = onApplication('grant', async (_, screened) => grantOf(await screened()));

/** Each with its weight. They are sent whatever the state, so most sequences hold many that must be refused. */
const ACTS: [number, any][] = [
  [5, ({ staff }, _, n) => staff.post('/v1/applications', neighbour(n % 12, n % 7 ? {} : { purpose: '一般業務用' }))],
  [8, grant],
  [2, onApplication('amendments', (n) => neighbour(n % 12))],
  [2, onApplication('channel', (n) => ({ channel: 19 - (n % 6), swapped: n % 2 === 0, reason }))],
  [1, onApplication('conditions', () => ({ text: '注1を削除する。', reason }))],
  [1, onApplication('rescreening', () => ({ reason }))],
  [1, onApplication('refusal', () => ({ reason }))],
  [1, onApplication('withdrawal', () => ({ reason }))],
  [4, onLicence('completion')],
  [4, onLicence('inspections', (n) => ({ passed: n % 5 > 0 }))],
  [3, onLicence('changes', (n) => (n % 2 ? { site: neighbour(n % 12).site } : { channel: 19 - (n % 6) }))],
  [1, onLicence('change-withdrawal')],
  [1, onLicence('renewal')],
  [1, onLicence('renewal-decision', () => ({ granted: true }))],
  [
    1,
    onLicence('succession', () => ({
      kind: 'merger',
      successor: { ...application().applicant, name: '架空合併' },
      owner: 'b',
    })),
  ],
  [1, onLicence('succession-decision', () => ({ granted: true }))],
  [1, onLicence('suspension')],
  [1, onLicence('closure')],
  [1, ({ staff }, _, n) => staff.post('/v1/incumbents', smallRadar({ 'site.longitude': 125.3 + (n % 3) / 10 }))],
  [1, ({ staff }) => staff.post('/v1/incumbents/invented-near/retirement', { reason })],
  [1, ({ clock }, _, n) => clock.set(clock.now().getTime() + [30, 200, 1680][n % 3] * 86_400_000)],
];

const anyAct = fc.record({
  act: fc.oneof(...ACTS.map(([weight], index) => ({ weight, arbitrary: fc.constant(index) }))),
  n: fc.noBias(fc.nat(999)),
});
/** The acts of one round are sent at once. */
const anyRounds = fc.array(fc.array(anyAct, { minLength: 1, maxLength: 3 }), { minLength: 40, maxLength: 40 });

it('no sequence of commands grants without both notes, lets holders conflict, or makes a rebuild differ', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(anyRounds, async (rounds) => {
    const clock = new TestClock('2027-01-12T01:00:00Z');
    const office = await startOffice({}, { clock });
    const { staff } = office;
    try {
      for (const round of rounds) {
        const answers = await Promise.all(
          round.map(({ act, n }) =>
            ACTS[act][1]({ staff, clock }, (items) => items.at(-1 - (n % Math.min(3, items.length))), n),
          ),
        );
        expect(answers.filter((answer) => answer?.status >= 500)).toEqual([]);
      }
      const lists = [
        '/v1/stations?status=all',
        '/v1/stations?asOf=2027-03-01T00:00:00Z',
        '/v1/applications',
        '/v1/licences',
        '/v1/cases',
        '/v1/queue',
      ];
      const readModels = () => Promise.all(lists.map((list) => staff.all(list)));
      await eventually(async () => {
        const { events } = await expectSoundRecord(staff);
        const live = await readModels();
        await office.restart(() => rmSync(join(office.dataDir, 'read-models.db')));
        expect(await readModels()).toEqual(live);
        for (const { type } of events) seen.add(type);
      }, 10_000);
      expect((await office.as('admin').read('/v1/admin/parked')).items).toEqual([]);
    } finally {
      await office.stop();
    }
  });
  await fc.assert(property, { seed: 9700, numRuns: 15, endOnFailure: true });
  // The sequences must have got far enough to prove anything.
  expect([...seen]).toEqual(
    expect.arrayContaining(['LicenceIssued', 'ChangeTookEffect', 'ChannelChosen', 'CaseOpened', 'LicenceRefused']),
  );
}, 300_000);
