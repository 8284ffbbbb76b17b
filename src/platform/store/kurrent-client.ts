import { KurrentDBClient } from '@kurrent/kurrentdb-client';
import { StoreRefusedError } from './store-format.js';

interface ClientInternals {
  supports(): Promise<boolean>;
  handleError(...args: unknown[]): Promise<void>;
}

/** The password ends at the "@" that only hosts and options follow, so it need not be escaped. */
const WITH_CREDENTIALS = /^([^:]+:\/\/)([^:]+):(.*?)@([\w.,:[\]-]+\/?(?:\?\w+=.*)?)$/s;

/** The official client, kept from two paths where a dropped connection ends the process with an unhandled rejection. */
export function createClient(url: string): KurrentDBClient {
  const [, scheme, user, password, rest] = WITH_CREDENTIALS.exec(url) ?? [];
  const client = parse(scheme ? scheme + rest : url);
  // Left in the URL, they would be percent-decoded for appends and not for reads.
  if (scheme) client.setCredentialsProvider(() => ({ username: decoded(user), password: decoded(password) }));
  const internals = client as unknown as ClientInternals;
  // Without this it sends all appends down one BatchAppend call, whose queued writes reject with nobody listening.
  internals.supports = async () => false;
  // It does not await its own reconnection, which rejects when no node of a cluster answers.
  const reconnect = internals.handleError.bind(client);
  internals.handleError = (...args) => reconnect(...args).catch(() => undefined);
  return client;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A "%" that begins no escape stands for itself.
    return text;
  }
}

function parse(url: string): KurrentDBClient {
  try {
    // The old scheme means the same, but makes the client print a warning among the JSON logs.
    return KurrentDBClient.connectionString(url.replace(/^esdb/, 'kurrentdb'));
  } catch (error) {
    // A syntax error quotes the whole URL, password included.
    const known = /^(Failed to load certificate|userCertFile must|Invalid (keepAlive|defaultDeadline))/;
    const { message } = error as Error;
    const cause = known.test(message) ? message : 'write it as kurrentdb://user:password@host:2113?tls=true';
    throw new StoreRefusedError(`The KurrentDB URL cannot be used: ${cause}`);
  }
}
