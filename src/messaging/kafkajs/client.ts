import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import kafkajs, { type ISocketFactory, type Kafka, type KafkaMessage, type SASLOptions } from 'kafkajs';
import type { Logger } from '../../platform/logger.js';
import type { Incoming } from '../broker.js';
import type { KafkaSettings } from '../settings.js';
import { surviveAnyCodec, UNDECODABLE } from './codecs.js';
import { stepOverEmptyBatches } from './empty-batches.js';
import { overlookForeignTopics } from './foreign-topics.js';
import { stopIdleTimers } from './idle-timers.js';
import { hideAbortedRecords, seePastOpenTransactions } from './read-committed.js';
import { endStrayFetchers } from './stray-fetchers.js';

const LOG_APPEND_TIME = 1;

// kafkajs is no longer maintained, so these faults of 2.2.4 are mended from outside.
stopIdleTimers();
surviveAnyCodec();
stepOverEmptyBatches();
hideAbortedRecords();
seePastOpenTransactions();
overlookForeignTopics();
endStrayFetchers();

/** A client that lives until `closed` aborts. It retries for three seconds; longer outages are its caller's. */
export function createClient({ brokers, tls, sasl }: KafkaSettings, logger: Logger, closed: AbortSignal): Kafka {
  return new kafkajs.Kafka({
    clientId: 'xband-licensing',
    brokers,
    ssl: tls,
    sasl: sasl as SASLOptions | undefined,
    socketFactory: socketsUntil(closed),
    connectionTimeout: 10_000,
    retry: { retries: 6, initialRetryTime: 50, restartOnFailure: async () => false },
    logLevel: kafkajs.logLevel.INFO,
    // It calls routine retries errors, so its lines are detail: what really fails is thrown, and logged by the caller.
    // Its other fields can hold requests and records.
    logCreator:
      () =>
      ({ namespace, log }) => {
        const cause = typeof log.error === 'string' ? log.error : undefined;
        if (!closed.aborted) logger.debug({ kafkajs: namespace, broker: log.broker as unknown, cause }, log.message);
      },
  });
}

/** kafkajs's own `disconnect` waits for answers that a dead broker never sends. */
function socketsUntil(closed: AbortSignal): ISocketFactory {
  const sockets = new Set<Socket>();
  closed.addEventListener('abort', () => sockets.forEach((socket) => socket.destroy(closed.reason as Error)));
  return ({ host, port, ssl, onConnect }) => {
    closed.throwIfAborted();
    const servername = isIP(host) ? undefined : host;
    const socket = ssl ? connectTls({ host, port, servername, ...ssl }, onConnect) : connect({ host, port }, onConnect);
    sockets.add(socket);
    return socket
      .setNoDelay()
      .setKeepAlive(true, 60_000)
      .once('close', () => sockets.delete(socket));
  };
}

export function incoming(partition: number, message: KafkaMessage): Incoming {
  const { offset, key, value, headers = {}, timestamp, attributes } = message;
  const { batchContext } = message as { batchContext?: { timestampType: number } };
  return {
    partition,
    offset,
    key: key?.toString(),
    value,
    headers: Object.fromEntries(
      Object.entries(headers).map(([name, values]) => [name.toLowerCase(), [values].flat().at(-1)?.toString()]),
    ),
    appendedAt: batchContext?.timestampType === LOG_APPEND_TIME ? new Date(Number(timestamp)) : undefined,
    undecodable: attributes === UNDECODABLE && value === null,
  };
}
