import { Injectable } from '@nestjs/common';
import { digestOf, newSecret } from './secrets.js';

/**
 * Links that sign a browser in, for the demo. Only code in this process can make one, and `serve` makes none. Were a
 * token taken from a URL, anyone could send a link that signs its reader in as the sender.
 */
@Injectable()
export class SignInLinks {
  private readonly tokens = new Map<string, string>();

  /** A local path. It works for as long as both this process and the token last. */
  create(token: string, next?: string): string {
    const link = newSecret();
    this.tokens.set(digestOf(link), token);
    return `/sign-in?${new URLSearchParams({ link, ...(next && { next }) }).toString()}`;
  }

  tokenOf(link: string): string | undefined {
    return this.tokens.get(digestOf(link));
  }
}
