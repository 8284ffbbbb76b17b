import { expect } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import '../../src/catalogue.js';
import { GrantApplication } from '../../src/applications/acts/grant.js';
import { APPLICATION, ScreenApplication, SubmitApplication } from '../../src/applications/index.js';
import { parseIncumbents } from '../../src/forms/incumbent.dto.js';
import { RecordInspection } from '../../src/licences/acts/inspect.js';
import { NotifyCompletion } from '../../src/licences/acts/notify-completion.js';
import { OpenChangeApplication } from '../../src/licences/acts/settle-change.js';
import { LICENCE, OpenLicence } from '../../src/licences/index.js';
import { SYSTEM } from '../../src/platform/auth/caller.js';
import { Problem } from '../../src/platform/problem.js';
import { Settings } from '../../src/platform/settings.js';
import { Band, isBandEvent, Policy, Surveyor } from '../../src/spectrum/index.js';
import { openTerrain } from '../../src/terrain/open-terrain.js';
import { application, grantOf } from './client.js';
import { smallRadar } from './radars.js';

// Given/when/then on the deciders alone: no store, no saga and no HTTP.

const NO_TERRAIN = await openTerrain(undefined);

/** A Monday. Every story starts on it. */
export const FIRST_DAY = '2027-04-12';

/** The band, the day and the settings that some files share. */
export class World {
  band = new Band();
  today = FIRST_DAY;
  policy;
  surveyor;

  constructor(env = {}) {
    this.policy = new Policy(new Settings(env));
    this.surveyor = new Surveyor(NO_TERRAIN, this.policy, { now: () => new Date(this.at) });
  }

  /** Noon in Japan. */
  get at() {
    return `${this.today}T03:00:00.000Z`;
  }

  record(...events) {
    for (const event of events) this.band.apply({ ...event, revision: this.band.revision + 1 });
    return this;
  }

  withIncumbents(...stations) {
    return this.record({ type: 'IncumbentsRegistered', data: { importId: randomUUID(), stations } });
  }
}

/** One file. Each call moves it on, and gives it back. */
export class Story {
  state;
  /** The file's events from the last `when` or `on`, and the band's. */
  events = [];
  bandEvents = [];
  private caller;
  private facts = { namesakes: [] };

  constructor(
    readonly kind,
    readonly world = new World(),
  ) {}

  given(...events) {
    const by = this.caller?.subject ?? SYSTEM.subject;
    this.state = this.kind.after(this.state, events, { by, at: this.world.at });
    this.events = events;
    return this;
  }

  /** Lets the days pass until `day`, and takes what they bring about. */
  on(day) {
    this.world.today = day;
    return this.given(...this.kind.eventsDue(this.state, day, { by: SYSTEM.subject, at: this.world.at }));
  }

  /** Who takes the acts that follow. Without this, somebody in the first role that each act names. */
  as(role, subject = `invented-${role}`) {
    this.caller = { subject, roles: [role] };
    return this;
  }

  /** What the acts that follow would have consulted. */
  knowing(facts) {
    this.facts = { ...this.facts, ...facts };
    return this;
  }

  /** Takes an act with its body, or a step with its input. */
  when(Command, input: any = Command.act && { reason: '試験' }, query?) {
    const { act } = Command;
    const { at, today, band, surveyor, policy } = this.world;
    const caller = act ? (this.caller ?? { subject: `invented-${act.by[0]}`, roles: [act.by[0]] }) : SYSTEM;
    const scene = { caller, at, today, band, surveyor, policy, freshId: randomUUID(), ...this.facts };
    const events = (act ?? Command).decider.decide(this.state, act ? { body: input, query } : input, scene);
    this.bandEvents = events.filter(isBandEvent);
    this.world.record(...this.bandEvents);
    this.events = events.filter((event) => !isBandEvent(event));
    this.state = this.kind.after(this.state, this.events, { by: caller.subject, at });
    return this;
  }

  /** The file got just these events: each a type, or a type with part of its data. */
  yields(...expected) {
    expect(this.events).toMatchObject(
      expected.map((each) => (typeof each === 'string' ? { type: each } : { type: each[0], data: each[1] })),
    );
    return this;
  }

  leaves(state) {
    expect(this.state).toMatchObject(state);
    return this;
  }

  /** The kinds of its duties today, and no others. */
  owes(...kinds) {
    expect(this.duties.map(({ kind }) => kind).sort()).toEqual(kinds.sort());
    return this;
  }

  get duties() {
    return this.kind.duties(this.state, this.world.today);
  }

  /** The act is refused, in both languages, with this status or, given a pointer, with a 422 that names that field. */
  refuses(Command, body, why, query?) {
    let problem;
    try {
      this.when(Command, body, query);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problem = error;
    }
    expect(problem?.status).toBe(typeof why === 'string' ? 422 : why);
    if (typeof why === 'string') expect(problem.errors.map(({ pointer }) => pointer)).toEqual([why]);
    expect(problem.words.ja).toMatch(/[ぁ-ん]/);
    return this;
  }
}

export const submitted = (body = application(), world = new World()) =>
  new Story(APPLICATION, world).when(SubmitApplication, body);

export const screened = (body?, world?) => submitted(body, world).when(ScreenApplication);

export function granted(body?, world?, designations = {}) {
  const story = screened(body, world);
  return story.when(GrantApplication, { ...grantOf(story.state), ...designations });
}

/** To be completed by 2028-04-12. */
export function provisional(body?, world?, designations?) {
  const grant = granted(body, world, designations);
  return new Story(LICENCE, grant.world).when(OpenLicence, grant.state);
}

export const licensed = (body?, world?) =>
  provisional(body, world).when(NotifyCompletion).when(RecordInspection, { passed: true, reason: '合格' });

/** The application of a change that the licence has just requested, screened. */
export const changeOf = (licence) =>
  new Story(APPLICATION, licence.world).when(OpenChangeApplication, licence.state).when(ScreenApplication);

/** As the band holds it. By hand, the example is 52.3 dB over its limit on CH19, 2.3 dB on CH18, and clear below. */
export const radar = (set?) => parseIncumbents(smallRadar(set))[0];
