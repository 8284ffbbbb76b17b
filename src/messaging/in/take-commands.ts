import type { Logger } from '../../platform/logger.js';
import { pause } from '../../platform/work/lease.js';
import type { Connect, Incoming } from '../broker.js';
import { COMMAND_TOPICS } from '../topics.js';
import type { CommandDesk } from './command-desk.js';

const RETRY_MS = 2000;

/** Serves the command topic through any outage. Resolves once `stopping` aborts and the command in hand has ended. */
export async function takeCommands(
  connect: Connect,
  desk: CommandDesk,
  logger: Logger,
  stopping: AbortSignal,
): Promise<void> {
  for (; !stopping.aborted; await pause(RETRY_MS, stopping)) {
    const connection = connect();
    const close = (): void => connection.close();
    let inHand = Promise.resolve();
    try {
      stopping.addEventListener('abort', close);
      await connection.keep(COMMAND_TOPICS);
      const send = await connection.producer();
      // From here on, stopping is left to `consume`, which answers the command in hand and leaves its group first.
      stopping.removeEventListener('abort', close);
      const handle = (record: Incoming): Promise<void> => (inHand = desk.answer(record).then(send));
      await connection.consume('commands', handle, stopping);
    } catch (err) {
      if (!stopping.aborted) logger.warn({ err }, 'Cannot take commands from Kafka; retrying');
    } finally {
      stopping.removeEventListener('abort', close);
      close();
      await inHand.catch(() => undefined);
    }
  }
}
