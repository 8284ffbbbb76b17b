import { expect } from '@jest/globals';
import { NO_TERRAIN } from '../../src/radio/terrain.js';
import { conflictsOf } from '../../src/rules/protection.js';
import { ruleBookOn } from '../../src/rules/rule-book.js';
import { BOTH_NOTES } from './client.js';

/**
 * What must hold whenever the service is at rest, judged from outside through the feed and the lists. Wrap it in
 * `eventually` while sagas may still be running. `client` needs the roles examiner and reader.
 */
export async function expectSoundRecord(client, terrain = NO_TERRAIN) {
  const events = await client.all('/v1/events');
  const applications = await client.all('/v1/applications');
  const licences = await client.all('/v1/licences');
  const dataOf = (...types) => events.filter(({ type }) => types.includes(type)).map(({ data }) => data);

  // No application is stuck, and every adoption and grant of a new station has opened its licence.
  expect(applications.filter(({ status }) => status === 'submitted')).toEqual([]);
  const granted = applications.filter(({ status, kind }) => status === 'granted' && kind === 'new_station');
  const adoptions = dataOf('IncumbentsAdopted').flatMap(({ adoptions }) => adoptions);
  const due = [...granted.map(({ id }) => id), ...adoptions.map(({ stationId }) => stationId)];
  expect(licences.map(({ id }) => id).sort()).toEqual(due.sort());

  // Every grant has both notes.
  const grants = dataOf(
    'ApplicationGranted',
    'ProvisionalLicenceGranted',
    'LicenceIssued',
    'LicenceRenewed',
    'ChangePermitted',
    'LicenceSucceeded',
  );
  for (const { conditions } of [...grants, ...licences]) expect(conditions.slice(0, 2)).toEqual(BOTH_NOTES);

  // Each hold has an owner, and each owner its hold.
  const released = new Set(dataOf('HoldReleased').map(({ holdId }) => holdId));
  const holders = dataOf('ChannelHeld')
    .filter(({ holdId }) => !released.has(holdId))
    .map(({ station }) => station);
  const owners = [
    ...applications.filter(({ status }) => status === 'awaiting_decision').map(({ stationId }) => stationId),
    ...licences.filter(({ ending }) => !ending).map(({ id }) => id),
    ...licences.filter(({ change }) => change?.stage === 'permitted').map(({ id }) => id),
  ];
  const heldOnPaper = dataOf('LicenceAdopted').filter(({ holdId }) => !released.has(holdId));
  expect([...holders, ...heldOnPaper].map(({ id }) => id).sort()).toEqual(owners.sort());

  // No two holders conflict.
  const ruleBook = ruleBookOn('2027-01-01');
  for (const holder of holders) {
    expect(
      conflictsOf(
        holder,
        holders.filter(({ id }) => id !== holder.id),
        terrain,
        ruleBook,
      ),
    ).toEqual([]);
  }
  return { events, applications, licences, holders };
}
