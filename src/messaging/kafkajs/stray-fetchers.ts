import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

interface Runner {
  running: boolean;
  fetch: (this: Runner, nodeId: number) => Promise<unknown[]>;
}

/**
 * A consumer that stops just as a broker comes or goes starts new fetchers, which nothing stops. They get an empty
 * answer without any I/O, and so loop with the whole process frozen. An error ends them, and the retry that it causes
 * sees that the consumer has stopped.
 */
export function endStrayFetchers(): void {
  const { prototype } = require('kafkajs/src/consumer/runner.js') as { prototype: Runner };
  const { fetch } = prototype;
  prototype.fetch = async function (nodeId): Promise<unknown[]> {
    if (!this.running) throw Object.assign(new Error('The consumer has stopped'), { retriable: true });
    return fetch.call(this, nodeId);
  };
}
