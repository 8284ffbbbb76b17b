// The line under the steps: what has just happened, and what to do next.

const MISSING = {
  applications: 'There is no application to stand for last-read yet. Submit one first (step 2).',
  screening: 'A grant names the screening that you have read. Read the application first (step 3).',
  licences: 'There is no licence to stand for last-read yet. Grant an application first (step 4).',
  stations: 'There is no station to stand for last-read yet. Grant one (step 4), or search the register (step 5).',
};

/** @param {string} kind @returns {string} */
export const adviceOnMissing = (kind) =>
  MISSING[kind] ?? `List or create ${kind} first, or type an id in place of last-read.`;

/** @param {{ url: string, ok: boolean, status: number, headers: Record<string, string>, body?: any }} response @returns {string} */
export function adviceOn({ url, ok, status, headers, body }) {
  // Without the prefix that a proxy may add.
  const pathname = new URL(url, location.href).pathname.slice(new URL('../..', import.meta.url).pathname.length - 1);
  if (status === 401) return `Authorize first (step 1). ${body?.detail ?? ''}`;
  if (!ok) return body?.detail ?? '';
  if (pathname === '/v1/stations') return 'This is the register. The map shows it too.';
  if (!pathname.startsWith('/v1/applications') || !body?.status) return '';
  if (headers['idempotent-replayed']) return 'This was sent before, so it was not filed again. Read it (step 3).';
  if (body.status === 'submitted') return 'Filed, and being screened. Read it (step 3).';
  if (body.status === 'awaiting_decision') return `CH${body.assignment.channel} is held for it. Grant it (step 4).`;
  if (body.status === 'granted') return `Granted on CH${body.assignment.channel}. Find it in the register (step 5).`;
  if (body.status !== 'needs_correction') return `The application is ${body.status}.`;
  const unmet = body.screening.criteria.filter(({ outcome }) => outcome === 'not_met').map(({ id }) => id);
  const remedy = body.screening.assignment
    ? 'Amend it.'
    : 'If a station has the site already, submit with another site.latitude.';
  return `It cannot be granted. Not met: ${unmet.join(', ')}. ${remedy}`;
}
