import { expect } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
import { randomUUID } from 'node:crypto';
import { PriceCharge } from '../../src/charges/acts/assess.js';
import { NoteSharedCallName } from '../../src/licences/acts/change-call-name.js';
import { ReinstatementOrdered } from '../../src/licences/acts/reinstate.js';
import { LICENCE } from '../../src/licences/index.js';
import { Aggregates } from '../../src/platform/log/aggregates.js';
import { systemContext } from '../../src/platform/log/command-context.js';
import { application, eventually, neighbour } from './client.js';
import { attach } from './documents.js';
import { paperLicence, paperStation } from './paper.js';
import { smallRadar } from './radars.js';

/** Marks every name of an individual, address, token subject and free text that `everyAct` enters. */
export const PRIVATE = '非公開';

/** Causes every type of event once or more. The clock must stand at 1 June 2027. `look` is called along the way. */
export async function everyAct(office, clock, look = async () => {}) {
  const { staff } = office;
  const act = (path, body = {}) => staff.act(path, { reason: PRIVATE, ...body });
  const applicant = {
    ...application().applicant,
    kind: 'individual',
    corporateNumber: undefined,
    name: PRIVATE,
    address: PRIVATE,
  };
  const form = (steps, set = {}) => neighbour(steps, { applicant, 'site.name': PRIVATE, ...set });
  const until = (path, expected) => eventually(async () => expect(await staff.read(path)).toMatchObject(expected));
  const step = (Step, id, input) => office.service.app.get(CommandBus).execute(new Step(id, input, systemContext()));
  const winAppeal = async (path, against) => {
    const appeal = `${path}/appeals/${(await staff.act(`${path}/appeals`, { against, grounds: PRIVATE })).id}`;
    await staff.act(`${appeal}/referral`, {});
    await act(`${appeal}/ruling`, { outcome: 'upheld' });
  };
  const attachAndErase = async (path) => {
    const { body } = await attach(staff, path, Buffer.from(`%PDF-1.7 ${path}`), { name: `${PRIVATE}.pdf` });
    await office.as('admin').act(`${path}/documents/${body.id}/erasure`, { reason: PRIVATE });
  };

  const { id } = await office.as('applicant', PRIVATE).submit(form(0));
  const [file, licence] = [`/v1/applications/${id}`, `/v1/licences/${id}`];
  const refile = async (filing) => (await filing, staff.screened(id));
  const other = await staff.submit(form(1));
  await refile(staff.act(`${file}/amendments`, form(0, { 'site.antennaHeightM': 21 })));
  await refile(staff.act(`${file}/coordinations`, { stationId: other.id, channels: [3], reference: PRIVATE }));
  await refile(act(`${file}/channel`, { channel: 19 }));
  await attachAndErase(file);
  await act(`${file}/correction-request`, { deadline: '2027-07-01' });
  await staff.act(`${file}/explanation`, { statement: PRIVATE });
  await act(`${file}/conditions`, { text: PRIVATE });
  await staff.grant(await refile(act(`${file}/rescreening`)), { callName: PRIVATE, operatingHours: PRIVATE });
  await act(`/v1/applications/${other.id}/ownership`, { owner: PRIVATE });
  await act(`/v1/applications/${other.id}/withdrawal`);
  const tooStrong = await staff.submit(form(300, { 'transmitter.emissions.0.peakPowerW': 500 }));
  const neverBuilt = await staff.grant(await staff.submit(form(600)), { completionDeadline: '2027-07-01' });
  const [closed, revoked] = [await staff.license(form(900)), await staff.license(form(1200))];

  await act(`${licence}/extension`, { completionDeadline: '2028-12-01' });
  const pass = async () => (await act(`${licence}/completion`), act(`${licence}/inspections`, { passed: true }));
  const move = async (meanwhile?) => {
    const { change } = await act(`${licence}/changes`, { site: form(-1).site });
    await meanwhile?.();
    await staff.grant(await staff.screened(change.applicationId));
  };
  await pass();
  await move(() => act(`${licence}/corrections`, { address: `${PRIVATE}2` }));
  await look();
  await act(`${licence}/change-withdrawal`);
  await move();
  await pass();
  for (const granted of [false, true]) {
    await act(`${licence}/succession`, { kind: 'transfer', successor: applicant, owner: `${PRIVATE}2` });
    await act(`${licence}/succession-decision`, { granted });
  }
  await act(`${licence}/succession`, { kind: 'inheritance', successor: applicant, owner: PRIVATE, proof: PRIVATE });
  await act(`${licence}/succession-decision`, { granted: true });
  // No act can give two stations one call name. Only a store from an earlier version holds such a pair.
  await step(NoteSharedCallName, id, { callName: PRIVATE, withStationId: closed.id });
  await act(`${licence}/call-name`, { callName: `${PRIVATE}2` });
  await attachAndErase(licence);
  await staff.act(`${licence}/certificates`, {});
  const propose = async (intended) => {
    const proposal = { act: intended, article: '76条', facts: PRIVATE, replyBy: '2027-07-01' };
    return `${licence}/proposals/${(await staff.act(`${licence}/proposals`, proposal)).id}`;
  };
  const proposal = await propose('revocation');
  await office.as('applicant', PRIVATE).act(`${proposal}/reply`, { statement: PRIVATE });
  await staff.act(`${proposal}/referral`, { summary: PRIVATE });
  await act(`${proposal}/withdrawal`);
  await propose('order');
  for (const [nextInspectionOn, path, body] of [
    ['2027-06-15', 'periodic-inspections', { passed: true }],
    ['2027-06-16', 'periodic-inspection-omission', { certificate: PRIVATE }],
  ]) {
    await act(`${licence}/periodic-inspection-date`, { nextInspectionOn });
    await act(`${licence}/${path}`, body);
  }
  await act(`${licence}/emission-stop`);
  await act(`${licence}/restrictions`, { maxPowerW: 100, emissionTypes: ['P0N'] });
  await look();
  await act(`${licence}/emission-resumption`);
  await act(`${licence}/restriction-lifting`);
  await act(`${licence}/restrictions`, { operatingHours: PRIVATE, until: '2027-07-01' });
  await act(`${licence}/suspension`, { until: '2027-07-01' });
  await act(`/v1/licences/${closed.id}/closure`);
  await act(`/v1/licences/${revoked.id}/revocation`);
  await winAppeal(`/v1/licences/${revoked.id}`, 'revocation');
  await act(`/v1/licences/${revoked.id}/reinstatement`);
  await act(`/v1/licences/${revoked.id}/ownership`, { owner: PRIVATE });
  // A reinstatement fails only if the channel goes between the examiner's order and the ledger's turn.
  await staff.submit(form(900));
  const order = { on: '2027-06-01', reason: PRIVATE, holdId: randomUUID(), callName: `${PRIVATE}3` };
  const ordered = ReinstatementOrdered({ ...order, completionDeadline: closed.completionDeadline });
  await office.service.app.get(Aggregates).update(LICENCE, closed.id, systemContext(), () => [ordered]);
  await eventually(async () =>
    expect((await staff.all(`/v1/licences/${closed.id}/events`)).at(-1).type).toBe('ReinstatementFailed'),
  );

  await staff.act(`/v1/incumbents?reason=${PRIVATE}`, smallRadar({ 'site.name': PRIVATE }));
  await staff.act('/v1/cases', { stationId: id, description: PRIVATE, location: PRIVATE, observedOn: '2027-05-31' });
  await staff.act('/v1/incumbents', paperStation({ 'site.latitude': 26.2, 'site.longitude': 127.7 }));
  await staff.act('/v1/incumbents/invented-paper/adoption', paperLicence({ address: PRIVATE, owner: PRIVATE }));
  await look();
  await act('/v1/incumbents/invented-near/retirement');
  for (const { id, note } of await staff.all('/v1/cases')) {
    await attachAndErase(`/v1/cases/${id}`);
    await act(`/v1/cases/${id}/closure`, { measure: note === '注1' ? 'radar_changed' : 'receiver_remedy' });
  }

  clock.set('2031-12-15T01:00:00Z');
  await until(`/v1/licences/${neverBuilt.id}`, { status: 'refused' });
  await until(`/v1/applications/${tooStrong.id}`, { correction: { overdue: true } });
  await act(`/v1/applications/${tooStrong.id}/refusal`);
  await winAppeal(`/v1/applications/${tooStrong.id}`, 'refusal');
  const chargeThatIs = (wanted) =>
    eventually(async () => (await staff.all('/v1/charges')).find(({ status }) => status === wanted).id);
  const charge = `/v1/charges/${await chargeThatIs('overdue')}`;
  await staff.act(`${charge}/demand`, { deadline: '2032-01-15' });
  await staff.act(`${charge}/payments`, { amountYen: 1, paidOn: '2031-12-15', reference: PRIVATE });
  await act(`${charge}/waiver`);
  // As when the office adds an amount to its schedule and restarts.
  await step(PriceCharge, await chargeThatIs('unpriced'), { amountYen: 1000, source: 'invented' });
  await act(`${licence}/renewal`);
  await act(`${licence}/renewal-decision`, { granted: false });
  await winAppeal(licence, 'renewal_refusal');
  clock.set('2032-07-01T01:00:00Z');
  await until(`/v1/stations/${id}`, { awaitingRenewal: true });
  await look();
  await act(`${licence}/renewal-decision`, { granted: true });
  await look();
  clock.set('2038-01-01T01:00:00Z');
  await until(licence, { status: 'expired' });
  await look();
}
