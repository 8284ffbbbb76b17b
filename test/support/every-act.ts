import { expect } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
import { NoteSharedCallName } from '../../src/licences/acts/change-call-name.js';
import { systemContext } from '../../src/platform/log/command-context.js';
import { application, eventually, neighbour } from './client.js';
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

  const { id } = await office.as('applicant', PRIVATE).submit(form(0));
  const [file, licence] = [`/v1/applications/${id}`, `/v1/licences/${id}`];
  const refile = async (filing) => (await filing, staff.screened(id));
  const other = await staff.submit(form(1));
  await refile(staff.act(`${file}/amendments`, form(0, { 'site.antennaHeightM': 21 })));
  await refile(staff.act(`${file}/coordinations`, { stationId: other.id, channels: [3], reference: PRIVATE }));
  await refile(act(`${file}/channel`, { channel: 19 }));
  await act(`${file}/conditions`, { text: PRIVATE });
  await staff.grant(await refile(act(`${file}/rescreening`)), { callName: PRIVATE, operatingHours: PRIVATE });
  await act(`/v1/applications/${other.id}/withdrawal`);
  const tooStrong = await staff.submit(form(300, { 'transmitter.emissions.0.peakPowerW': 500 }));
  const neverBuilt = await staff.grant(await staff.submit(form(600)), { completionDeadline: '2027-07-01' });
  const [closed, revoked] = [await staff.license(form(900)), await staff.license(form(1200))];

  await act(`${licence}/extension`, { completionDeadline: '2028-12-01' });
  const pass = async () => (await act(`${licence}/completion`), act(`${licence}/inspections`, { passed: true }));
  const move = async () => {
    const { change } = await act(`${licence}/changes`, { site: form(-1).site });
    await staff.grant(await staff.screened(change.applicationId));
  };
  await pass();
  await move();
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
  const shared = new NoteSharedCallName(id, { callName: PRIVATE, withStationId: closed.id }, systemContext());
  await office.service.app.get(CommandBus).execute(shared);
  await act(`${licence}/call-name`, { callName: `${PRIVATE}2` });
  await act(`${licence}/emission-stop`);
  await act(`${licence}/restrictions`, { maxPowerW: 100, emissionTypes: ['P0N'] });
  await look();
  await act(`${licence}/emission-resumption`);
  await act(`${licence}/restriction-lifting`);
  await act(`${licence}/restrictions`, { operatingHours: PRIVATE, until: '2027-07-01' });
  await act(`${licence}/suspension`, { until: '2027-07-01' });
  await act(`/v1/licences/${closed.id}/closure`);
  await act(`/v1/licences/${revoked.id}/revocation`);

  await staff.act(`/v1/incumbents?reason=${PRIVATE}`, smallRadar({ 'site.name': PRIVATE }));
  await staff.act('/v1/cases', { stationId: id, description: PRIVATE, location: PRIVATE, observedOn: '2027-05-31' });
  await look();
  await act('/v1/incumbents/invented-near/retirement');
  for (const { id, note } of await staff.all('/v1/cases')) {
    await act(`/v1/cases/${id}/closure`, { measure: note === '注1' ? 'radar_changed' : 'receiver_remedy' });
  }

  clock.set('2031-12-15T01:00:00Z');
  await until(`/v1/licences/${neverBuilt.id}`, { status: 'refused' });
  await until(`/v1/applications/${tooStrong.id}`, { correction: { overdue: true } });
  await act(`/v1/applications/${tooStrong.id}/refusal`);
  const lapse = async () => {
    clock.set('2032-07-01T01:00:00Z');
    await eventually(async () =>
      expect(await staff.read(`/v1/stations/${id}`)).toMatchObject({ awaitingRenewal: true }),
    );
    await look();
  };
  for (const granted of [false, true]) {
    await act(`${licence}/renewal`);
    if (granted) await lapse();
    await act(`${licence}/renewal-decision`, { granted });
  }
  await look();
  clock.set('2038-01-01T01:00:00Z');
  await until(licence, { status: 'expired' });
  await look();
}
