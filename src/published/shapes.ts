import type { Assignment } from '../rules/screening-result.js';
import type { PublishedAssignment, PublishedRestriction } from './station.js';

// Every field is named, so that one added inside the service stays inside until someone decides otherwise.

export function publishedAssignment({ channel, swapped, carriers }: Assignment): PublishedAssignment {
  return { channel, swapped, carriers: carriers.map(({ type, frequencyMhz }) => ({ type, frequencyMhz })) };
}

export function publishedRestriction(
  restriction: Omit<PublishedRestriction, 'limitsHours'> & { operatingHours?: string },
): PublishedRestriction {
  const { operatingHours, emissionTypes, maxPowerW, until } = restriction;
  return { limitsHours: operatingHours !== undefined, emissionTypes, maxPowerW, until };
}

export function codesOf(conditions: { code: string }[]): string[] {
  return conditions.map(({ code }) => code);
}
