import { styleText } from 'node:util';
import type { ApplicationView, Condition } from '../../applications/index.js';
import type { Case } from '../../cases/index.js';
import type { LicenceRecord } from '../../licences/index.js';

export function scene(title: string): void {
  console.log(`\n${styleText('bold', `== ${title}`)}`);
}

export function say(...lines: string[]): void {
  for (const line of lines) console.log(`   ${line}`);
}

export function printScreening({ particulars: { site }, status, assignment, screening }: ApplicationView): void {
  const { candidates, criteria } = screening!;
  say(`${site.name}, ${site.prefecture}: screened. Status: ${status}.`);
  if (!assignment) {
    const unmet = criteria.filter(({ outcome }) => outcome === 'not_met');
    say(`Not met: ${unmet.map(({ id }) => id).join(', ')}.`);
    say(...unmet.filter(({ id }) => id === 'channel').map(({ message }) => message.en));
    return;
  }
  for (const { channel, swapped, worstMarginDb } of candidates) {
    if (channel > assignment.channel && !swapped)
      say(`CH${channel} is ${(-worstMarginDb!).toFixed(1)} dB over the limit at a neighbour.`);
  }
  const carriers = assignment.carriers.map(({ type, frequencyMhz }) => `${type} ${frequencyMhz} MHz`).join(', ');
  say(`Assigned CH${assignment.channel}${assignment.swapped ? ' swapped' : ''}: ${carriers}.`);
}

export function printConditions(conditions: Condition[]): void {
  say(...conditions.map(({ code, text }) => `${code} ${text}`));
}

export function printRecord(record: LicenceRecord): void {
  const { licence, licensee, stationClass, site, term } = record;
  const items = {
    'Date and number': `${licence.date}, ${licence.number}`,
    Licensee: `${licensee.name}, ${licensee.address}`,
    Class: `${stationClass.name} (${stationClass.code})`,
    Purpose: record.purpose,
    Matter: record.communication.matter,
    Site: `${site.prefecture}${site.municipality} ${site.name}`,
    Term: `${term.startsOn} to ${term.expiresOn}`,
    'Call name': record.callName,
    Emissions: record.emissions.map(({ type, frequencyMhz }) => `${type} ${frequencyMhz} MHz`).join(', '),
    Power: record.power.map(({ type, peakPowerW }) => `${type} ${peakPowerW} W`).join(', '),
    Hours: record.operatingHours,
  };
  say('Licence record (免許記録)', ...Object.entries(items).map(([label, value]) => `  ${label.padEnd(16)} ${value}`));
  printConditions(record.conditions);
}

export function printCase(file: Case): void {
  say(`A ${file.note} case is ${file.status} against station ${file.stationId}.`);
  if (file.note === '注1') say(file.message.ja, file.message.en);
}
