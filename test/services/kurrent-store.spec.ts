import { afterAll, beforeAll } from '@jest/globals';
import type { StartedTestContainer } from 'testcontainers';
import { kurrentContract } from '../support/kurrent/contract.js';
import { describeWithDocker, START_TIMEOUT_MS } from '../support/services.js';

const IMAGE = process.env.KURRENTDB_IMAGE ?? 'docker.kurrent.io/kurrent-latest/kurrentdb:25.1';

describeWithDocker('the KurrentDB store, against a real server', () => {
  let container: StartedTestContainer | undefined;

  // A server holds one database, so each test gets a server.
  async function restart() {
    const { GenericContainer, Wait } = await import('testcontainers');
    await container?.stop();
    container = await new GenericContainer(IMAGE)
      // The server refuses to start if the limit for one event, 16 MiB by default, is over that for an append.
      .withCommand(['--insecure', '--max-append-size=1048576', '--max-append-event-size=1048576'])
      .withExposedPorts(2113)
      .withWaitStrategy(Wait.forHttp('/health/live', 2113).forStatusCodeMatching((code) => code < 300))
      .withStartupTimeout(120_000)
      .start();
    return `kurrentdb://${container.getHost()}:${container.getMappedPort(2113)}?tls=false`;
  }

  // The first start may have to pull the image.
  beforeAll(async () => void (await restart()), START_TIMEOUT_MS);
  afterAll(() => container?.stop());
  kurrentContract(restart);
});
