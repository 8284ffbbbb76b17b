import { formatDms } from '../forms/coordinates.js';
import type { Position } from '../radio/geodesy.js';
import { dayOf } from '../rules/calendar.js';
import { dayText } from '../rules/day-text.js';
import type { Assignment, Bilingual } from '../rules/screening-result.js';
import { joined, t, type Content } from './html.js';

/** With a true minus sign. A figure just under zero keeps it, since the sign of a margin is the verdict. */
export const fixed = (value: number, decimals = 2): string => value.toFixed(decimals).replace('-', '−');

export const signed = (value: number, decimals = 2): string => (value < 0 ? '' : '+') + fixed(value, decimals);

export { dayText };

export function timeText(instant: string): Content {
  const time = new Date(instant).toLocaleTimeString('en-GB', { timeStyle: 'short', timeZone: 'Asia/Tokyo' });
  return [dayText(dayOf(instant)), t(` ${time}`, `, ${time} JST`)];
}

export function positionText({ latitude, longitude }: Position): Bilingual {
  const [north, east] = [formatDms(latitude, 1), formatDms(longitude, 1)];
  return t(`北緯 ${north} 東経 ${east}`, `${north} N, ${east} E`);
}

export const carriersText = (carriers: Assignment['carriers']): Content =>
  joined(carriers.map(({ type, frequencyMhz }) => `${type} ${frequencyMhz} MHz`));

export const powersText = (emissions: readonly { type: string; peakPowerW: number }[]): Content =>
  joined(emissions.map(({ type, peakPowerW }) => `${type} ${peakPowerW} W`));
