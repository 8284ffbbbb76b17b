import { CommandBus } from '@nestjs/cqrs';
import { Files, Services } from '../../src/acts/index.js';
import { TimersSaga } from '../../src/acts/timers.saga.js';
import { AppModule } from '../../src/app.module.js';
import { ReceiptNumbers } from '../../src/applications/index.js';
import { EVENT_SCHEMAS, KINDS } from '../../src/catalogue.js';
import { ChargesSaga } from '../../src/charges/charges.saga.js';
import { Schedule } from '../../src/charges/schedule/schedule.js';
import { DocumentStore } from '../../src/documents/stores/document-store.js';
import { LICENCE } from '../../src/licences/index.js';
import { idempotencyOf } from '../../src/platform/log/command-context.js';
import { EventLog } from '../../src/platform/log/event-log.js';
import { createLogger } from '../../src/platform/logger.js';
import { Problem } from '../../src/platform/problem.js';
import { Settings } from '../../src/platform/settings.js';
import { Sagas } from '../../src/platform/work/sagas.js';
import { Policy, Surveyor } from '../../src/spectrum/index.js';
import { Crash, MemoryFiles, MemorySagas, MemoryStore } from './in-memory.js';
import { FIRST_DAY } from './simulate.js';

const SILENT = createLogger('silent');

/** Every provider of a module and of those that it imports, by token. */
function providersOf(module, found = new Map()) {
  const listed = (key) => [...(module[key] ?? []), ...(Reflect.getMetadata(key, module.module ?? module) ?? [])];
  for (const provider of listed('providers')) found.set(provider.provide ?? provider, provider);
  for (const imported of listed('imports')) providersOf(imported, found);
  return found;
}

const partsOf = (Class) => Reflect.getMetadata('design:paramtypes', Class) ?? [];

/** Makes the application's own parts on demand, but for those that are given. Every saga is made at once. */
async function assemble(root, given) {
  const providers = providersOf(root);
  const made = new Map(given);
  const make = (provider) => {
    if ('useValue' in provider) return provider.useValue;
    if (provider.useExisting) return services.get(provider.useExisting);
    if (provider.useFactory) return provider.useFactory(...(provider.inject ?? []).map(services.get));
    const Class = provider.useClass ?? provider;
    return new Class(...partsOf(Class).map(services.get));
  };
  const services = { get: (token) => made.get(token) ?? made.set(token, make(providers.get(token))).get(token) };
  made.set(Services, services).set(CommandBus, { execute: (command) => command.run(services) });
  made.set(Schedule, await services.get(Schedule));
  for (const token of providers.keys())
    if (typeof token === 'function' && token.name.endsWith('Saga')) services.get(token);
  return services;
}

/** The deciders and the sagas over a log in memory: no database, no read models, no HTTP and no waiting. */
export async function onDeciders(terrain, env = {}) {
  let today = FIRST_DAY;
  const clock = { now: () => new Date(`${today}T03:00:00.000Z`) };
  const settings = new Settings(env);
  const policy = new Policy(settings);
  const surveyor = new Surveyor(terrain, policy, clock);
  const store = new MemoryStore();
  const log = new EventLog(store as any, EVENT_SCHEMAS);
  const sagas = new MemorySagas(store);
  const root = AppModule.on({ settings, clock, logger: SILENT, log, readModels: undefined }, policy, surveyor);
  const services = await assemble(root, [
    [Sagas, sagas],
    [DocumentStore, { remove() {} }],
    [ReceiptNumbers, { of: () => null }],
    [Files, new MemoryFiles(store, KINDS, () => today)],
  ]);
  sagas.add(new TimersSaga(KINDS, services));
  services.get(Files).services = services;
  // The service finds anniversaries in its read models. Here every licence is looked at on each new day.
  let chargedOn;
  services.get(ChargesSaga).due = async () =>
    chargedOn === today ? [] : (await services.get(Files).matching(LICENCE, {})).map(({ id }) => id);

  const unlessCrashed = (error) => {
    if (!(error instanceof Crash)) throw error;
  };

  return {
    terrain,
    ruleBook: surveyor.ruleBook,
    mishaps: ['sagas lag', 'sagas lag', 'crash after 1', 'crash after 2', 'crash after 3'],
    eventsAfter: store.readAll,

    setDay(day, mishap?) {
      today = day;
      store.appendsLeft = Number(mishap?.match(/\d/) ?? Infinity);
    },

    async perform({ Command, id = '', body, query, caller, key, mishap }: any) {
      sagas.isLagging = mishap === 'sagas lag';
      store.appendsLeft = Number(mishap?.match(/\d/) ?? Infinity);
      const context = { caller, correlationId: key, causationId: key, idempotency: idempotencyOf(caller, key, key) };
      try {
        const sent = JSON.parse(JSON.stringify({ id, body, query }));
        return { status: 200, answer: await new Command({ ...sent, context }).run(services) };
      } catch (error) {
        if (!(error instanceof Problem)) return (unlessCrashed(error), { status: 0 });
        return { status: error.status, detail: JSON.stringify([error.message, ...error.errors]) };
      }
    },

    async rest(mishap?) {
      if (mishap !== 'sagas lag') await sagas.runToTheEnd().then(() => (chargedOn = today), unlessCrashed);
      return !mishap;
    },
  };
}
