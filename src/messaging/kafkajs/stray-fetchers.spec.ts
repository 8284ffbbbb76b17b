import { expect, it, jest } from '@jest/globals';
import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import './client.js';

const Runner = createRequire(import.meta.url)('kafkajs/src/consumer/runner.js');

it('lets a consumer stop while it waits to replace the fetchers of a broker that has gone', async () => {
  const fetches = { 1: Promise.withResolvers(), 2: Promise.withResolvers() };
  let [brokers, looks] = [[1, 2], 0];
  const consumerGroup = {
    ...{ connect: jest.fn(), joinAndSync: jest.fn(), heartbeat: jest.fn(), leave: jest.fn() },
    fetch: (broker) => fetches[broker].promise,
    getNodeIds() {
      // Breaks the loop, which no timeout could.
      if (++looks > 1000) throw new TypeError('It spins');
      return brokers;
    },
  };
  const logger = { namespace: () => logger, debug() {}, info() {} };
  const onCrash = jest.fn();
  const retry = { initialRetryTime: 1 };
  const runner = new Runner({
    logger,
    consumerGroup,
    instrumentationEmitter: { emit() {} },
    concurrency: 1,
    onCrash,
    retry,
  });
  await runner.start();

  brokers = [1];
  fetches[1].resolve([]);
  await nextTurn();
  const stopped = runner.stop();
  fetches[2].resolve([]);
  await stopped;

  expect(looks).toBeLessThan(20);
  expect(onCrash).not.toHaveBeenCalled();
  expect(consumerGroup.leave).toHaveBeenCalled();
});
