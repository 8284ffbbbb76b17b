import { expect, it } from '@jest/globals';
import { application, eventually, neighbour } from '../support/client.js';
import { openOffice, TestClock } from '../support/service.js';

// 30 days counting 12 April end on 11 May, or on the Monday after where that is a weekend.
const DUE_ON = [
  '27-05-11',
  '28-05-11',
  '29-05-11',
  '30-05-13',
  '31-05-12',
  '32-05-11',
  '33-05-11',
  '34-05-11',
  '35-05-11',
  '36-05-12',
];
const years = (count) => DUE_ON.slice(0, count).map((day) => `spectrum_use 20${day} 17700`);

it('each charge arises once in ten years of renewals, successions, closures and downtime', async () => {
  const clock = new TestClock('2027-04-12T03:00:00Z');
  const office = await openOffice({}, { clock });
  const { staff } = office;
  const downUntil = (day) => office.restart(() => clock.set(`${day}T03:00:00Z`));
  const on = (day) => clock.set(`${day}T03:00:00Z`);
  const act = (id, path, body = {}) => staff.act(`/v1/licences/${id}/${path}`, { reason: '試験', ...body });
  const renew = async (id) => (await act(id, 'renewal'), act(id, 'renewal-decision', { granted: true }));

  const ids = [];
  for (const steps of [0, 100, 200, 300]) ids.push((await staff.license(neighbour(steps))).id);
  const [kept, closedOnTheEve, closedOnTheDay, closedOnceRenewed] = ids;

  on('2029-04-11');
  await act(closedOnTheEve, 'closure');
  on('2029-04-12');
  await act(closedOnTheDay, 'closure');
  await act(kept, 'succession', { kind: 'transfer', successor: application().applicant, owner: 'invented-successor' });
  await act(kept, 'succession-decision', { granted: true });
  await downUntil('2031-11-04');
  await renew(kept);
  await renew(closedOnceRenewed);
  await act(closedOnceRenewed, 'closure');
  await downUntil('2032-04-12');
  await act(kept, 'periodic-inspections', { passed: true });
  await downUntil('2032-04-12');
  on('2034-04-12');
  await downUntil('2037-06-01');

  const built = ['application', 'completion_inspection'];
  const expected = {
    [kept]: [...built, 'periodic_inspection', 'renewal', ...years(10)],
    [closedOnTheEve]: [...built, ...years(2)],
    [closedOnTheDay]: [...built, ...years(3)],
    [closedOnceRenewed]: [...built, 'renewal', ...years(5)],
  };
  const chargesOf = async (client, id) =>
    (await client.all(`/v1/charges?stationId=${id}`))
      .map(({ kind, dueOn, amountYen }) => (kind === 'spectrum_use' ? `${kind} ${dueOn} ${amountYen}` : kind))
      .sort();
  await eventually(async () => {
    expect(await staff.read(`/v1/licences/${kept}`)).toMatchObject({ status: 'expired' });
    for (const id of ids) expect(await chargesOf(staff, id)).toEqual(expected[id]);
  });
  expect(await chargesOf(office.as('applicant', 'invented-successor'), kept)).toEqual(expected[kept]);
});
