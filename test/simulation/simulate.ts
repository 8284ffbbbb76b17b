import { setTimeout as sleep } from 'node:timers/promises';
import { ACTS } from '../../src/acts/index.js';
import { KINDS } from '../../src/catalogue.js';
import { violationsIn } from '../../src/invariants/check.js';
import { Links } from '../../src/invariants/links.js';
import { Snapshot } from '../../src/invariants/snapshot.js';
import { LICENCE } from '../../src/licences/index.js';
import { idIn } from '../../src/platform/log/aggregates.js';
import { Chance } from './chance.js';
import { ExpectedCharges } from './charges.js';
import { drawAct, drawDay } from './draw.js';
import { StepChecks } from './step-checks.js';

export const FIRST_DAY = '2027-04-12';

/** By act, how often it succeeded; and by type, how many events were stored. It adds up over seeds. */
export class Tally {
  steps = 0;
  readonly successes = new Map<string, number>();
  readonly events = new Map<string, number>();

  get neverDone() {
    return ACTS.map(({ act }) => act.name).filter((name) => !this.successes.has(name));
  }
}

const countIn = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);

/**
 * Plays one seed on a driver, and checks the office after each step. A driver has `terrain` and `ruleBook`, and:
 * - `perform(step)`, which gives the status, or 0 if the step's `mishap` cut it short;
 * - `setDay(day)`;
 * - `rest(mishap)`, which lets the background work go on, and says whether it will all be done;
 * - `eventsAfter(position)`;
 * - `mishaps`, those that it can stage, and perhaps `patience`, in waits for that work, and `look`, for what only it can see.
 */
export async function simulate(driver, { seed, steps, tally = new Tally() }) {
  const chance = new Chance(seed);
  const office = new Snapshot(KINDS);
  const links = new Links(driver.terrain, driver.ruleBook);
  const stepChecks = new StepChecks(office, links);
  const charges = new ExpectedCharges();
  const story = [];
  const done = new Set();
  let [today, position] = [FIRST_DAY, 0];

  async function catchUp() {
    for (const event of await driver.eventsAfter(position)) {
      position = event.position;
      countIn(tally.events, event.type);
      story.push(`       ${event.type} ${event.streamId.slice(0, 20)}${gistOf(event)}`);
      const broken = stepChecks.apply(event);
      charges.note(event, office.files(LICENCE).get(idIn(LICENCE, event)));
      if (broken.length > 0) throw new Error(`Invariant ${broken.join('\n')}`);
    }
  }

  /** Part-way through, only what no saga or timer will mend is a fault. */
  async function check(isAtRest, triesLeft = driver.patience ?? 0) {
    await catchUp();
    const found = [...violationsIn(office, { today, links, linksOn: () => links }), ...charges.faults(office, today)];
    const faults = found.filter(({ mendedBy }) => isAtRest || !mendedBy);
    if (faults.length === 0) return;
    if (triesLeft > 0 && faults.every(({ mendedBy }) => mendedBy)) return check(await sleep(20, true), triesLeft - 1);
    throw new Error(faults.map((each) => `Invariant ${each.invariant}: ${each.subject}: ${each.detail}`).join('\n'));
  }

  try {
    for (let number = 1; number <= steps; number++, tally.steps++) {
      const mishap = number < steps && chance.odds(0.15) ? chance.of(driver.mishaps) : undefined;
      const label = `${String(number).padStart(4)}. ${mishap ? `(${mishap}) ` : ''}`;
      if (chance.odds(0.08)) {
        today = drawDay(office, today, chance);
        story.push(`${label}It is ${today}`);
        await driver.setDay(today, mishap);
      } else {
        const step = { ...drawAct(office, today, chance, done), key: `${seed}-${number}`, mishap };
        const { name } = step.Command.act;
        const line = story.push(
          `${label}${step.caller.subject}: ${name} ${step.id} ${JSON.stringify([step.body, step.query])}`,
        );
        const { status, detail = '' } = await driver.perform(step);
        story[line - 1] += ` → ${status} ${detail}`;
        if (status >= 500) throw new Error(`Invariant 1: ${name} gave ${status}`);
        if (status >= 200 && status < 300) {
          done.add(name);
          countIn(tally.successes, name);
        }
      }
      const isAtRest = await driver.rest(mishap);
      await check(isAtRest);
      if (isAtRest && (number % 10 === 0 || number === steps)) await driver.look?.(office, catchUp);
    }
  } catch (error) {
    await catchUp().catch(() => undefined);
    const cause = error.message.startsWith('Invariant') ? error.message : error.stack;
    throw new Error(`Seed ${seed} fails.\n${story.join('\n')}\nSeed ${seed} fails: ${cause}`, { cause: error });
  }
  return office;
}

function gistOf({ data }) {
  const channel = data.station?.channel ?? data.screening?.assignment?.channel;
  const about = data.station?.id ?? data.stationId;
  return [about && ` of ${about.slice(0, 16)}`, channel && ` CH${channel}`, data.radarId && ` at ${data.radarId}`]
    .filter(Boolean)
    .join('');
}
