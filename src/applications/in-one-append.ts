import type { Act } from '../platform/log/aggregates.js';
import type { Recorded } from '../platform/log/event-schemas.js';
import { FileCommand, type Deciding } from '../platform/log/file-command.js';
import { APPLICATION, type Application } from './application.js';
import type { ApplicationEvent } from './events.js';

/** Decides commands in turn, each on the state that those before it leave, and stores all of their events or none. */
export class InOneAppend extends FileCommand<Application, Deciding<Application, ApplicationEvent>[]> {
  decide(application: Application, act: Act): ApplicationEvent[] {
    const metadata = { actor: act.caller.subject, occurredAt: act.at };
    const events: ApplicationEvent[] = [];
    for (const command of this.input) {
      for (const event of command.decide(application, act)) {
        events.push(event);
        const unstored = { ...event, revision: application.revision + 1, metadata } as Recorded<ApplicationEvent>;
        application = APPLICATION.evolve(application, unstored);
      }
    }
    return events;
  }
}
