import { createRequire } from 'node:module';
import { committedAmong, type AbortedTransaction, type FetchedRecord } from './committed.js';

const require = createRequire(import.meta.url);

const READ_UNCOMMITTED = 0;

interface FetchedPartition {
  messages: FetchedRecord[];
  abortedTransactions?: AbortedTransaction[];
}

interface Broker {
  fetch: (this: Broker, request: object) => Promise<{ responses: { partitions: FetchedPartition[] }[] }>;
  listOffsets: (this: Broker, request: { isolationLevel?: number }) => Promise<unknown>;
}

const { prototype } = require('kafkajs/src/broker/index.js') as { prototype: Broker };

/**
 * kafkajs lets aborted records through when transactions overlap, or after a key that looks like an abort marker's.
 * Its filter is left nothing to do: what is not committed reaches it as control records, which it steps over.
 */
export function hideAbortedRecords(): void {
  const { fetch } = prototype;
  prototype.fetch = async function (request): ReturnType<Broker['fetch']> {
    const answer = await fetch.call(this, request);
    for (const partition of answer.responses.flatMap(({ partitions }) => partitions)) {
      if (!partition.abortedTransactions?.length) continue;
      const committed = new Set(committedAmong(partition.messages, partition.abortedTransactions));
      for (const record of partition.messages) record.isControlRecord = !committed.has(record);
      partition.abortedTransactions = [];
    }
    return answer;
  };
}

/**
 * The admin client gives the start of the oldest open transaction as a partition's end, so a reader that stopped there
 * would miss committed records behind it. Consumers name their isolation level, and keep it.
 */
export function seePastOpenTransactions(): void {
  const { listOffsets } = prototype;
  prototype.listOffsets = function (request): Promise<unknown> {
    return listOffsets.call(this, { ...request, isolationLevel: request.isolationLevel ?? READ_UNCOMMITTED });
  };
}
