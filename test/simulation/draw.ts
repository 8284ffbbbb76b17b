import { ACTS, possibleActs } from '../../src/acts/index.js';
import { APPLICATION } from '../../src/applications/index.js';
import { LICENCE } from '../../src/licences/index.js';
import { addDays } from '../../src/rules/calendar.js';
import { PARTIES } from './cast.js';
import { varied } from './fields.js';
import { BODIES, isCrowded, QUERIES, WEIGHTS, withIds } from './refinements.js';
import { UPLOADS } from './uploads.js';

const ANYBODY = { subject: 'invented-admin', roles: ['admin'] };

/** Each act with what it could be addressed to today. */
function openings(office, today) {
  const targets = new Map<any, any[]>([...ACTS, ...UPLOADS].map((Command) => [Command, []]));
  for (const kind of office.kinds) {
    for (const file of office.files(kind).values()) {
      for (const Command of possibleActs(kind, file, { caller: ANYBODY, today })) targets.get(Command).push(file);
    }
  }
  for (const [{ act }, files] of targets) {
    if (!act.takesId) files.push(undefined);
    else if (!act.kind) files.push(...allFor(act, office));
  }
  return targets;
}

function allFor({ kind, collection }, office) {
  kind ??= office.kinds.find(({ name }) => `${name}s` === collection);
  if (kind) return [...office.files(kind).values()];
  return [...office.ledger.incumbents].map(([id, { station }]) => ({ id, station }));
}

export const ownerOf = (file, office) =>
  (office.files(LICENCE).get(file.stationId ?? file.id) ?? office.files(APPLICATION).get(file.stationId) ?? file).owner;

/** One act of `ACTS`, by somebody, on something. Most are possible; some are not, or are a stranger's. */
export function drawAct(office, today, chance, successes) {
  const targets = openings(office, today);
  const Command = chance.weighted([...targets.keys()], (each) => {
    const { act } = each;
    if (targets.get(each).length === 0) return 0;
    if (act.name === 'SubmitApplication' && isCrowded(office)) return 0.2;
    return (WEIGHTS[act.name] ?? (act.isUpload ? 0.4 : 1)) * (successes.has(act.name) ? 1 : 4);
  });
  const { act } = Command;
  const file = chance.of(act.takesId && chance.odds(0.04) ? allFor(act, office) : targets.get(Command));
  const party = (file && chance.odds(0.97) && ownerOf(file, office)) || chance.of(Object.keys(PARTIES));
  const role = chance.of(act.by);
  const caller = { subject: role === 'applicant' ? party : `invented-${role}`, roles: [role] };

  const scene = { office, today, chance, file, party, caller };
  const body = act.isUpload ? `架空の書類 ${chance.below(3)}` : varied(act.input, act.example, scene);
  const query = act.query ? varied(act.query, {}, scene) : {};
  return {
    Command,
    id: file?.id ?? '',
    caller,
    body: BODIES[act.name]?.(body, scene) ?? body,
    query: QUERIES[act.name]?.(query, scene) ?? withIds(query, scene),
  };
}

/** A later day: soon, or at the edge of some file's date, or after long downtime. */
export function drawDay(office, today, chance) {
  const dates = office.kinds
    .flatMap((kind) => [...office.files(kind).values()].flatMap((file) => kind.owed(file)))
    .flatMap((owed) => [owed.on, owed.from, owed.dueOn])
    .filter((day) => day > today && day < addDays(today, 2000))
    .sort();
  const windows = [...office.files(LICENCE).values()]
    .flatMap(({ issue, ending }) => (issue && !ending ? issue.renewalWindow.opensOn : []))
    .filter((day) => day > today)
    .sort();
  const edge = chance.of([dates[0], dates[0], chance.of(dates), windows[0], windows[0], undefined, undefined]);
  const day = edge ? addDays(edge, chance.of([-1, 0, 0, 1])) : addDays(today, chance.of([1, 1, 3, 10, 40, 400]));
  return day > today ? day : addDays(today, 1);
}
