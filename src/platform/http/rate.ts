import { isIP } from 'node:net';
import { makeValidator } from 'envalid';
import type { FastifyReply } from 'fastify';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { readEnvironment, type Environment } from '../environment.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';

/** Counts a request against `key`, and throws a 429 problem once that has had its share of the minute. */
export type RateLimit = (key: string, reply: FastifyReply) => Promise<void>;

/** Undefined when the limit is off. */
export function rateLimit(perMinute: number): RateLimit | undefined {
  if (perMinute === 0) return undefined;
  const limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  return async (key, reply) => {
    try {
      await limiter.consume(key);
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      reply.header('retry-after', Math.max(1, Math.ceil(refusal.msBeforeNext / 1000)));
      throw new Problem(
        429,
        t(`要求は1分間に${perMinute}回までです。`, `A caller may send ${perMinute} requests a minute.`),
      );
    }
  };
}

/** Some proxies add the client's port, and an IPv6 client has a whole /64 to choose from. Neither makes a new caller. */
export function networkOf(address = ''): string {
  const ipv4 = /(\d+\.\d+\.\d+\.\d+)(:\d+)?$/.exec(address)?.[1];
  const ipv6 = ipv4 ? null : URL.parse(`http://${address.startsWith('[') ? address : `[${address}]`}`)?.hostname;
  if (!ipv6) return ipv4 ?? address.slice(0, 64);
  const [head, tail = []] = ipv6
    .slice(1, -1)
    .split('::')
    .map((part) => part.split(':').filter(Boolean));
  return [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail].slice(0, 4).join(':');
}

const proxyList = makeValidator((text) => {
  const proxies = text.trim().split(/[\s,]+/);
  const isProxy = (proxy: string): boolean => {
    const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(proxy) ?? [];
    return isIP(address) ? Number(bits) <= (isIP(address) === 4 ? 32 : 128) : /^(loopback|uniquelocal)$/.test(proxy);
  };
  if (!proxies.every(isProxy))
    throw new Error('must list addresses, ranges such as 10.0.0.0/8, loopback or uniquelocal');
  return proxies;
});

/** The peers whose X-Forwarded-For is believed. There is no "all": a client could then name any address it liked. */
export function trustedProxies(env: Environment): string[] | undefined {
  return readEnvironment(env, { TRUST_PROXY: proxyList({ default: undefined }) }).TRUST_PROXY;
}
