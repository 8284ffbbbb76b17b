import { afterAll, afterEach, beforeAll, describe, expect, it, jest } from '@jest/globals';
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { application, eventually, neighbour } from '../support/client.js';
import {
  command,
  commandRecord,
  expectNothingMissing,
  expectSameRegister,
  layoutOf,
  topicsOn,
} from '../support/kafka-topics.js';
import { startKafka, type TestKafka } from '../support/kafka.js';
import { nearRadar } from '../support/radars.js';
import { openOffice } from '../support/service.js';
import { START_TIMEOUT_MS } from '../support/services.js';

jest.setTimeout(240_000);

let kafka: TestKafka;
const settings = { 'auto.create.topics.enable': false };
beforeAll(async () => void (kafka = await startKafka({ settings })), START_TIMEOUT_MS);
// A closed kafkajs client retries for three more seconds, and loads modules as it does, which jest then forbids.
afterAll(() => Promise.all([kafka?.stop(), sleep(4000)]));

const producers = [];
afterEach(() => Promise.all(producers.splice(0).map((producer) => producer.disconnect())));

const soon = (check) => eventually(check, 90_000);
const submission = (body = application()) => command('submit-application', body);
const farRadar = (id) => nearRadar({ id, 'site.latitude': 43, 'site.longitude': 143 });
const ABORT_MARKER_KEY = Buffer.alloc(4);

/** Transactions on one topic, by any number of named producers. */
function transactionsOn(topics, topic) {
  const open = new Map();
  const end = (how) => async (name) => (await open.get(name)[how](), open.delete(name));
  return {
    async write(name, message) {
      if (!open.has(name)) {
        producers.push(await topics.transactor(name));
        open.set(name, await producers.at(-1).transaction());
      }
      await open.get(name).send({ topic: `${topics.prefix}.${topic}`, messages: [message] });
    },
    abort: end('abort'),
    commit: end('commit'),
  };
}

describe('transactions', () => {
  it('on the command topic take effect only when committed, however they interleave', async () => {
    const topics = topicsOn(kafka);
    await topics.create('commands');
    const office = await openOffice(topics.env);
    const token = await office.token(['applicant']);
    const { write, abort, commit } = transactionsOn(topics, 'commands');
    const committed = [];
    const doomed = (key?) => commandRecord(token, submission(), key);
    const kept = (key?) => commandRecord(token, committed[committed.push(submission()) - 1], key);
    // Two of these do not fit into one fetch of 1 MiB.
    const large = (record) => ({ ...record, value: record.value + ' '.repeat(600_000) });

    // So that the transactions are fetched together, not each as it ends.
    await office.restart(async () => {
      // One inside another, which the broker lists in the order that they ended.
      for (const name of ['outer', 'inner', 'outer']) await write(name, doomed());
      await abort('inner');
      await abort('outer');

      for (const key of [ABORT_MARKER_KEY, 'after it']) await write('zeros', doomed(key));
      await abort('zeros');
      await write('zeros', kept(ABORT_MARKER_KEY));
      await commit('zeros');

      // Each later fetch begins inside three aborted transactions and a committed one.
      for (let round = 0; round < 2; round++) {
        for (const name of ['c', 'b', 'a']) await write(name, large(doomed()));
        await write('d', kept());
        await topics.produce([kept()]);
      }
      await commit('d');
      for (const name of ['a', 'b', 'c']) await abort(name);
    });
    await write('late', doomed());
    await topics.produce([kept()]);
    await abort('late');

    await soon(() => topics.replies(committed.at(-1)));
    const replies = (await topics.events('replies')).map(({ data }) => data);
    expect(replies.map(({ commandId }) => commandId)).toEqual(committed.map(({ id }) => id));
    expect(await office.staff.all('/v1/applications')).toHaveLength(committed.length);
    expect(await topics.events('dead-letters')).toEqual([]);
  });

  it('on the register topic mislead no new publisher, whether aborted or still open', async () => {
    const topics = topicsOn(kafka);
    await topics.create('register', { 'cleanup.policy': 'compact' });
    const office = await openOffice(topics.env);
    const { write, abort, commit } = transactionsOn(topics, 'register');
    const tombstone = (key, sequence) => ({ key, value: null, headers: { sequence: sequence.padStart(10, '0') } });
    await office.staff.act('/v1/incumbents', ['a', 'b'].map(farRadar));
    await soon(() => expectSameRegister(topics, office.staff));

    await office.restart(async () => {
      await write('outer', tombstone('a', '70'));
      await write('inner', tombstone(ABORT_MARKER_KEY, '80'));
      await write('inner', tombstone('a', '90'));
      await abort('inner');
      await abort('outer');
      // A committed record, hidden for now behind an open transaction.
      await write('open', tombstone('a', '60'));
      await write('behind', tombstone('b', '2'));
      await commit('behind');
    });
    await soon(async () => {
      const { groups } = await topics.admin((admin) => admin.listGroups());
      expect(groups.filter(({ groupId }) => groupId.startsWith(`${topics.prefix}.reader`))).toHaveLength(1);
    });
    await abort('open');

    await soon(async () => expect(await topics.read('register')).toHaveLength(4));
    await expectSameRegister(topics, office.staff);
    const history = (await topics.read('register')).map(({ key, headers }) => `${key} ${Number(headers.sequence)}`);
    expect(history).toEqual(['a 1', 'b 1', 'b 2', 'b 3']);
  });
});

describe('a deleted topic', () => {
  async function busyOffice() {
    const topics = topicsOn(kafka);
    const office = await openOffice(topics.env);
    await topics.ready();
    await office.staff.grant(await office.staff.submit());
    await soon(() => expectSameRegister(topics, office.staff));
    await soon(() => expectNothingMissing(topics, office.staff));
    return { topics, office, staff: office.staff, applicant: await office.token(['applicant']) };
  }

  it('of dead letters is made again for the message that needs it, and commands go on', async () => {
    const { topics, applicant } = await busyOffice();
    await topics.ask(applicant, submission({}));
    await topics.delete('dead-letters');
    const [bad, good] = [submission({}), submission(neighbour(1))];
    await topics.produce([bad, good].map((event) => commandRecord(applicant, event, 'one partition')));

    expect(await soon(() => topics.replies(good))).toMatchObject([{ result: { status: 'submitted' } }]);
    expect((await topics.events('dead-letters')).map(({ subject }) => subject)).toEqual([bad.id]);
  });

  it('of any kind is made again while nothing happens, and what was published is there again', async () => {
    const { topics, staff, applicant } = await busyOffice();
    const [before, after] = [submission(neighbour(1)), submission(neighbour(2))];
    await topics.produce([commandRecord(applicant, before, 'one partition')]);
    await staff.screened((await topics.replies(before))[0].result.id);
    await soon(() => expectNothingMissing(topics, staff));
    for (const topic of ['events', 'register', 'commands', 'replies', 'dead-letters']) await topics.delete(topic);

    await topics.ready();
    expect(await soon(() => expectNothingMissing(topics, staff))).toMatchObject({ repeats: 0 });
    expect(await soon(() => expectSameRegister(topics, staff))).toHaveLength(1);
    // At the very offset that the group had already passed on the old topic.
    await topics.produce([commandRecord(applicant, after, 'one partition')]);
    expect(await soon(() => topics.replies(after))).toMatchObject([{ offset: '0', result: { status: 'submitted' } }]);
  });

  it.each([
    ['events', 6],
    ['register', 1],
  ])('of %s is filled again when somebody else makes it first, with %i partitions', async (topic, partitions) => {
    const { topics, staff } = await busyOffice();
    await topics.delete(topic);
    await topics.create(topic, {}, partitions);
    await staff.grant(await staff.submit(neighbour(1)));

    await soon(() => expectNothingMissing(topics, staff));
    expect(await soon(() => expectSameRegister(topics, staff))).toHaveLength(2);
  });

  it('of events is filled to the end even when the first attempt is cut short', async () => {
    const { topics, office, staff } = await busyOffice();
    let cuts = 0;
    const wrapStore = (store) => {
      const readAll = store.readAll.bind(store);
      // The first pass over the log fails after its first event.
      store.readAll = async (after, count) => {
        if (cuts === 0 && after === 1) throw new Error(`invented outage ${++cuts}`);
        return readAll(after, cuts === 0 && after === 0 ? 1 : count);
      };
      return store;
    };
    await office.restart(() => topics.delete('events'), { wrapStore });
    await soon(() => expectNothingMissing(topics, staff));
    expect(cuts).toBe(1);
    expect((await layoutOf(kafka))[`${topics.prefix}.events`]).toHaveLength(6);
  });
});

it('a restart within the process leaves no socket, at whatever moment it comes', async () => {
  const connect = jest.spyOn(Socket.prototype, 'connect');
  const topics = topicsOn(kafka);
  const office = await openOffice(topics.env);
  const port = Number(kafka.brokers[0].split(':')[1]);
  const openSockets = () =>
    (connect.mock.contexts as Socket[]).filter((socket) => !socket.destroyed && socket.remotePort === port);
  const expectNoSocket = () => eventually(() => expect(openSockets()).toHaveLength(0));
  try {
    await office.staff.act('/v1/incumbents', farRadar('a'));
    for (const upMs of [0, 20, 150]) await sleep(upMs).then(() => office.restart(expectNoSocket));
    await topics.ready();
    const token = await office.token(['applicant']);
    expect(await topics.ask(token, submission())).toHaveProperty('result');
    await soon(() => expectSameRegister(topics, office.staff));
    expect(openSockets()).not.toHaveLength(0);

    await office.restart(async () => {
      await expectNoSocket();
      // Having left its group, it keeps its successor waiting for no session to run out.
      const { groups } = await topics.admin((admin) => admin.describeGroups([`${topics.prefix}.commands`]));
      expect(groups[0].members).toEqual([]);
    });
    expect(await topics.ask(token, submission())).toHaveProperty('result');
    expect(await office.staff.all('/v1/applications')).toHaveLength(2);
  } finally {
    connect.mockRestore();
  }
});
