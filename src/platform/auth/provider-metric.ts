import { Injectable } from '@nestjs/common';
import { Gauge } from 'prom-client';
import { Metrics } from '../metrics.js';
import { Tokens } from './tokens.js';

/** It falls to 0 while cached keys still work, and so before callers notice. */
@Injectable()
export class ProviderMetric {
  constructor({ provider }: Tokens, { registry }: Metrics) {
    if (!provider) return;
    new Gauge({
      name: 'xband_identity_provider_up',
      help: '1 if the identity provider gave its keys for this scrape',
      registers: [registry],
      async collect(): Promise<void> {
        this.set(Number(await provider.isUp()));
      },
    });
  }
}
