import { Metadata, Server, ServerCredentials, status } from '@grpc/grpc-js';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { freePort } from '../services.js';
import { type LogRecord, sizeOf, StandInLog } from './log.js';
import * as messages from './messages.js';

const MAX_APPEND_BYTES = 1024 * 1024;

/** Not KurrentDB: an in-memory gRPC server that answers the official client by the same rules. */
export async function startKurrentStandIn(tls?: { certFile: string; keyFile: string }) {
  const port = await freePort();
  const log = new StandInLog();
  const standIn = {
    url: `kurrentdb://127.0.0.1:${port}?tls=false&discoveryInterval=10`,
    log,
    recordsSent: 0,
    givesPositions: true,
    maxEventBytes: MAX_APPEND_BYTES,
    /** `user:password`, if one is asked for. */
    login: undefined,
    deniesAccess: false,
    down,
    up,
  };
  let server: Server;

  function refusalOf({ metadata }) {
    const [authorization] = metadata.get('authorization');
    if (standIn.login && authorization !== `Basic ${Buffer.from(standIn.login).toString('base64')}`)
      return { code: status.UNAUTHENTICATED, details: 'Bad gRPC response. HTTP status code: 401' };
    return standIn.deniesAccess && failure(status.PERMISSION_DENIED, 'Access Denied', { exception: 'access-denied' });
  }

  function append(call, answer) {
    const parts = [];
    call.on('data', (part) => parts.push(part));
    call.on('end', () => {
      if (call.cancelled) return;
      if (refusalOf(call)) return answer(refusalOf(call));
      const options = parts[0].getOptions();
      const events = parts.slice(1).map((part) => messages.proposed(part.getProposedMessage()));
      const oversized = events.find((event) => sizeOf(event) > standIn.maxEventBytes);
      if (oversized) return answer(eventTooLarge(oversized, standIn.maxEventBytes));
      if (events.reduce((bytes, event) => bytes + sizeOf(event), 0) > MAX_APPEND_BYTES) return answer(tooLarge());

      const stream = messages.nameIn(options);
      const expected = options.hasAny() ? 'any' : options.hasNoStream() ? -1 : Number(options.getRevision());
      const last = log.append(stream, expected, events);
      answer(
        null,
        last ? messages.appended(last, standIn.givesPositions) : messages.wrongRevision(log.revisionOf(stream)),
      );
    });
  }

  function read(call) {
    if (refusalOf(call)) return call.emit('error', refusalOf(call));
    const options = call.request.getOptions();
    const backwards = options.getReadDirection() === 1;
    const prefixes = options.getFilter()?.getStreamIdentifier().getPrefixList() ?? [''];
    const wanted = (record: LogRecord) => prefixes.some((prefix) => record.stream.startsWith(prefix));
    const send = (record: LogRecord) => (standIn.recordsSent++, call.write(messages.eventRead(record)));

    if (options.hasSubscription()) {
      const listener = (record: LogRecord) => wanted(record) && send(record);
      log.listeners.add(listener);
      return call.on('cancelled', () => log.listeners.delete(listener)).write(messages.confirmation());
    }

    const range = options.getStream() ?? options.getAll();
    const from = range.hasEnd()
      ? Infinity
      : Number(range.getRevision?.() ?? range.getPosition()?.getCommitPosition() ?? 0);
    const records = options.hasStream()
      ? log.readStream(messages.nameIn(range), from, backwards)
      : log.readAll(from, backwards);
    if (records) records.filter(wanted).slice(0, Number(options.getCount())).forEach(send);
    else if (options.hasStream()) call.write(messages.streamNotFound(messages.nameIn(range)));
    else
      return call.emit('error', { code: status.UNKNOWN, details: 'Unexpected FilteredReadAllResult: InvalidPosition' });
    call.end();
  }

  async function up() {
    server = new Server();
    server.addService(messages.protocol('streams_grpc').StreamsService, { append, read });
    // BatchAppend is offered, as by a real server, and not implemented: the adapter must stay off it.
    server.addService(messages.protocol('serverfeatures_grpc').ServerFeaturesService, {
      getSupportedMethods: (_, answer) => answer(null, messages.features(['read', 'append', 'batchappend'])),
    });
    server.addService(messages.protocol('gossip_grpc').GossipService, {
      read: (_, answer) => answer(null, messages.clusterOfOne(port)),
    });
    const credentials = tls
      ? ServerCredentials.createSsl(null, [
          { cert_chain: readFileSync(tls.certFile), private_key: readFileSync(tls.keyFile) },
        ])
      : ServerCredentials.createInsecure();
    await promisify(server.bindAsync).call(server, `127.0.0.1:${port}`, credentials);
  }

  async function down() {
    server.forceShutdown();
  }

  await up();
  return standIn;
}

function failure(code, details, trailers) {
  const metadata = new Metadata();
  for (const [name, value] of Object.entries(trailers)) metadata.set(name, `${value}`);
  return { code, details, metadata };
}

const tooLarge = () =>
  failure(status.INVALID_ARGUMENT, `Maximum Append Size of ${MAX_APPEND_BYTES} Exceeded.`, {
    exception: 'maximum-append-size-exceeded',
    'maximum-append-size': MAX_APPEND_BYTES,
  });

const eventTooLarge = (event, limit) =>
  failure(
    status.INVALID_ARGUMENT,
    `Event with Id: ${event.id}, Size: ${sizeOf(event)}, exceeds Maximum Append Event Size of ${limit}.`,
    { exception: 'maximum-append-event-size-exceeded' },
  );
