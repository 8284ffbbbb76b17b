import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

interface Exchange {
  response: { parse: (answer: unknown) => Promise<unknown> };
}

interface MetadataApi {
  protocol: (choice: { version: number }) => (request: { topics: string[] }) => Exchange;
}

/**
 * To find the brokers kafkajs asks about every topic on the cluster, and fails if any of them lacks a leader. Only a
 * question about named topics should fail for their faults.
 */
export function overlookForeignTopics(): void {
  const api = require('kafkajs/src/protocol/requests/metadata/index.js') as MetadataApi;
  const { protocol } = api;
  api.protocol =
    (choice) =>
    (request): Exchange => {
      const exchange = protocol(choice)(request);
      if (request.topics.length > 0) return exchange;
      return { ...exchange, response: { ...exchange.response, parse: async (answer) => answer } };
    };
}
