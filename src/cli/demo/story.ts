import type { ApplicationView } from '../../applications/index.js';
import type { CasePage } from '../../cases/index.js';
import type { LicenceView } from '../../licences/index.js';
import { addDays, dayOf } from '../../rules/calendar.js';
import type { Particulars } from '../../rules/particulars.js';
import { CS_DOCUMENT, FIRST, NEAR_A_RADAR, NEIGHBOUR, NEW_RADAR, OLD_RADAR, UNDECIDED, UNLAWFUL } from './cast.js';
import { printCase, printConditions, printRecord, printScreening, say, scene } from './print.js';

/** A POST when there is a body, else a GET. Text is sent as it is, and anything else as JSON. */
export type Call = <Answer>(path: string, body?: unknown) => Promise<Answer>;

const COMPLETED = { reason: '工事が落成したため' };

/** Plays the cases through the public API, and prints what it answers. */
export async function playStory(call: Call, asApplicant: Call): Promise<void> {
  const read = (id: string): Promise<ApplicationView> => call(`/v1/applications/${id}`);

  async function submit(particulars: Particulars): Promise<ApplicationView> {
    const { id } = await asApplicant<{ id: string }>('/v1/applications', particulars);
    const query = new URLSearchParams({ name: CS_DOCUMENT.name, kind: 'cs_coordination' }).toString();
    await asApplicant(`/v1/applications/${id}/documents?${query}`, CS_DOCUMENT.text);
    const screened = await read(id);
    printScreening(screened);
    return screened;
  }

  async function grant({ id, screening, needsReview, documents }: ApplicationView): Promise<void> {
    const findings = needsReview.map((criterion) => ({
      criterion,
      accepted: true,
      reason: '資料により確認した（デモ）。',
      documents: documents.map((document) => document.id),
    }));
    const granted = await call<ApplicationView>(`/v1/applications/${id}/grant`, {
      screeningId: screening!.id,
      findings,
    });
    say(
      `The examiner accepts ${needsReview.join(', ')}. Status: ${granted.status}, on CH${granted.assignment!.channel}.`,
    );
    printConditions(granted.conditions);
  }

  await call('/v1/incumbents', OLD_RADAR);

  scene('A grant on the first channel');
  const first = await submit(FIRST);
  await grant(first);

  scene('A neighbour moves to a lower channel');
  const neighbour = await submit(NEIGHBOUR);

  scene('A site blocked by a high-performance radar, then coordinated');
  const blocked = await submit(NEAR_A_RADAR);
  say(`The applicant files the consent of ${OLD_RADAR.licensee}, the licensee of ${OLD_RADAR.id}.`);
  await asApplicant(`/v1/applications/${blocked.id}/coordinations`, {
    stationId: OLD_RADAR.id,
    reference: '架空の調整合意書',
  });
  const coordinated = await read(blocked.id);
  printScreening(coordinated);
  await grant(coordinated);

  scene('A refusal with reasons');
  const unlawful = await submit(UNLAWFUL);
  const { status, refusal } = await call<ApplicationView>(`/v1/applications/${unlawful.id}/refusal`, {
    reason: '補正の見込みがないため',
  });
  say(`Status: ${status}. The written reasons (行政手続法8条):`);
  for (const { text } of refusal!.reasons) say(`- ${text.ja}`, `  ${text.en}`);
  say(refusal!.appealNotice.en);

  scene('The first station is built, inspected and licensed');
  const { assignment } = await asApplicant<LicenceView>(`/v1/licences/${first.id}/completion`, COMPLETED);
  const measurements = assignment.carriers.map((carrier) => ({ ...carrier, peakPowerW: 196 }));
  const inspection = { passed: true, measurements, reason: '測定値はいずれも許容値の範囲内である。' };
  printRecord((await call<LicenceView>(`/v1/licences/${first.id}/inspections`, inspection)).record!);

  scene('注1 at work: a new high-performance radar comes up on the next channel');
  await call('/v1/incumbents', NEW_RADAR);
  const { items: cases } = await call<CasePage>('/v1/cases');
  if (cases.length === 0) say('On this terrain the new radar is shielded, so no case opens.');
  cases.forEach(printCase);
  const neighbourNow = await read(neighbour.id);
  if (neighbourNow.screening!.id !== neighbour.screening!.id) {
    say('The neighbour is still undecided, so it goes through screening again instead.');
    printScreening(neighbourNow);
    say(...(neighbourNow.screening!.remedies?.power ? [neighbourNow.screening!.remedies.power.message.en] : []));
  }

  scene('Work is left waiting on the desk');
  const waiting = [];
  for (const particulars of UNDECIDED) waiting.push(await submit(particulars));
  const doubt = { deadline: addDays(dayOf(new Date()), 10), reason: '地盤高を確認できる測量図を提出してください。' };
  await call(`/v1/applications/${waiting.at(-1)!.id}/correction-request`, doubt);
  await asApplicant(`/v1/licences/${blocked.id}/completion`, COMPLETED);
}
