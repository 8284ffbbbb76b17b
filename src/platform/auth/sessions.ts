import { setTimeout } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { decodeJwt } from 'jose';
import { EventLog } from '../log/event-log.js';
import { retryOnConflict } from '../log/retry-on-conflict.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { PROVIDER_TIMEOUT_MS } from './ask-provider.js';
import type { Caller } from './caller.js';
import { CodeFlow, type Credentials } from './code-flow.js';
import { digestOf, lock, newSecret, unlock } from './secrets.js';
import { Tokens } from './tokens.js';

/** However often the provider renews it. */
const LONGEST_MS = 12 * 3_600_000;
/** A slot cannot be deleted, so a person has one, which holds the newest few sessions. */
const SESSIONS_PER_PERSON = 10;
/** Time for discovery, the renewal, and storing it. */
const RENEWAL_MS = 3 * PROVIDER_TIMEOUT_MS;

interface Kept {
  id: string;
  endsAtMs: number;
  /** The credentials, which only the cookie opens. */
  locked: string;
  renewingUntilMs?: number;
}

/** What a cookie says. */
interface Ticket {
  slot: string;
  id: string;
  secret: string;
}

/**
 * Browsers' sessions. Tokens can outgrow both a cookie and a proxy's buffers, so they stay in the store, where every
 * instance finds them. The cookie holds their key: instances need share no secret, and the store alone gives no token.
 */
@Injectable()
export class Sessions {
  constructor(
    private readonly log: EventLog,
    private readonly tokens: Tokens,
    private readonly flow: CodeFlow,
  ) {}

  /** Gives the value for the cookie. Throws if the access token is not good. */
  async open(credentials: Credentials): Promise<string> {
    const { subject } = await this.tokens.callerOf(credentials.accessToken);
    const cookie = `s.${digestOf(subject)}.${newSecret()}`;
    const { slot, id, secret } = ticketIn(cookie)!;
    const endsAtMs = credentials.refreshToken ? Date.now() + LONGEST_MS : expiryMsOf(credentials);
    const kept = { id, endsAtMs, locked: await lock(credentials, secret, endsAtMs) };
    await this.rewrite(slot, (all) => [...all, kept].slice(-SESSIONS_PER_PERSON));
    return cookie;
  }

  /** Throws a 401 problem if the session is over. A cookie may also hold a token itself. */
  async callerOf(cookie: string): Promise<Caller> {
    const ticket = ticketIn(cookie);
    return this.tokens.callerOf(ticket ? await retryOnConflict(() => this.accessTokenOf(ticket)) : cookie);
  }

  /** Gives what the session held, if it was still open. */
  async close(cookie: string): Promise<Credentials | undefined> {
    const ticket = ticketIn(cookie);
    const found = ticket && (await this.find(ticket));
    if (found) await this.replace(ticket, () => []);
    return found?.credentials;
  }

  /** A provider may take a refresh token's second use for theft, so one request renews while the others wait. */
  private async accessTokenOf(ticket: Ticket): Promise<string> {
    for (;;) {
      const found = await this.find(ticket);
      if (!found) throw new Problem(401, t('もう一度サインインしてください。', 'The session is over. Sign in again.'));
      const { version, all, kept, credentials } = found;
      if (!credentials.refreshToken || Date.now() < expiryMsOf(credentials)) return credentials.accessToken;
      if (Date.now() >= (kept.renewingUntilMs ?? 0)) {
        kept.renewingUntilMs = Date.now() + RENEWAL_MS;
        await this.log.store.writeSlot(ticket.slot, version, all);
        return this.renew(ticket, credentials);
      }
      await setTimeout(50);
    }
  }

  private async renew(ticket: Ticket, held: Credentials): Promise<string> {
    const keep = (credentials: Credentials): Promise<void> =>
      this.replace(ticket, async ({ id, endsAtMs }) => [
        { id, endsAtMs, locked: await lock(credentials, ticket.secret, endsAtMs) },
      ]);
    const renewed = await this.flow.renew(held).catch(async (error: unknown) => {
      // An outage of the provider ends no session.
      await (error instanceof Problem && error.status === 503 ? keep(held) : this.replace(ticket, () => []));
      throw error;
    });
    await keep(renewed);
    return renewed.accessToken;
  }

  private async find({
    slot,
    id,
    secret,
  }: Ticket): Promise<{ version: number; all: Kept[]; kept: Kept; credentials: Credentials } | undefined> {
    const { version, value: all } = (await this.log.store.readSlot<Kept[]>(slot)) ?? { version: 0, value: [] };
    const kept = all.find((each) => each.id === id);
    const credentials = kept && (await unlock<Credentials>(kept.locked, secret));
    return credentials && { version, all, kept, credentials };
  }

  /** A session that was closed meanwhile stays closed. */
  private replace({ slot, id }: Ticket, next: (kept: Kept) => Kept[] | Promise<Kept[]>): Promise<void> {
    return this.rewrite(slot, async (all) =>
      (await Promise.all(all.map(async (kept) => (kept.id === id ? next(kept) : [kept])))).flat(),
    );
  }

  private rewrite(slot: string, next: (all: Kept[]) => Kept[] | Promise<Kept[]>): Promise<void> {
    return retryOnConflict(async () => {
      const before = await this.log.store.readSlot<Kept[]>(slot);
      const open = before?.value.filter(({ endsAtMs }) => endsAtMs > Date.now()) ?? [];
      await this.log.store.writeSlot(slot, before?.version ?? 0, await next(open));
    });
  }
}

function ticketIn(cookie: string): Ticket | undefined {
  const [, person, secret] = /^s\.([\da-f]{32})\.([\w-]{43})$/.exec(cookie) ?? [];
  return secret ? { slot: `sessions-${person}`, id: digestOf(secret), secret } : undefined;
}

const expiryMsOf = ({ accessToken }: Credentials): number => decodeJwt(accessToken).exp! * 1000;
