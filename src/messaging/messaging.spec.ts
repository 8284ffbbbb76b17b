import { Parser } from '@asyncapi/parser';
import { describe, expect, it } from '@jest/globals';
import { fileURLToPath } from 'node:url';
import { ASYNCAPI_TEXT, checkRecord } from '../../test/support/asyncapi.js';
import { cloudEventRecord } from './published/cloud-event.js';
import { kafkaSettings } from './settings.js';

describe('Kafka settings', () => {
  const notPem = fileURLToPath(import.meta.url);
  const sasl = { KAFKA_SASL_MECHANISM: 'SCRAM-SHA-512', KAFKA_SASL_USERNAME: 'u', KAFKA_SASL_PASSWORD: 'p' };

  it('leave Kafka off without brokers', () => {
    expect(kafkaSettings({ KAFKA_BROKERS: '', ...sasl })).toBeUndefined();
  });

  it('are read as people write them', () => {
    expect(kafkaSettings({ KAFKA_BROKERS: 'a.invalid:9092, b.invalid:9093', KAFKA_TLS: 'true', ...sasl })).toEqual({
      brokers: ['a.invalid:9092', 'b.invalid:9093'],
      prefix: 'xband',
      tls: {},
      sasl: { mechanism: 'scram-sha-512', username: 'u', password: 'p' },
    });
  });

  it.each([
    [{ KAFKA_BROKERS: 'kafka' }, 'KAFKA_BROKERS: must be host:port'],
    [{ KAFKA_BROKERS: 'a:9092,b:99999' }, 'KAFKA_BROKERS: must be host:port'],
    [{ KAFKA_TOPIC_PREFIX: 'a b' }, 'KAFKA_TOPIC_PREFIX: must be'],
    [{ KAFKA_TLS: 'maybe' }, 'KAFKA_TLS: '],
    [{ KAFKA_TLS_CA_FILE: `${notPem}.missing` }, 'KAFKA_TLS_CA_FILE: ENOENT'],
    [{ KAFKA_TLS_CA_FILE: notPem }, 'must hold a certificate in PEM'],
    [{ KAFKA_TLS_KEY_FILE: notPem }, 'must hold an unencrypted private key in PEM'],
    [{ ...sasl, KAFKA_SASL_MECHANISM: 'gssapi' }, 'KAFKA_SASL_MECHANISM: must be one of'],
    [{ ...sasl, KAFKA_SASL_PASSWORD: '' }, 'KAFKA_SASL_PASSWORD: must be set with KAFKA_SASL_MECHANISM'],
    [{ KAFKA_SASL_USERNAME: 'u' }, 'KAFKA_SASL_MECHANISM: must be set with KAFKA_SASL_USERNAME'],
  ])('name the bad one in %j', (env, message) => {
    expect(() => kafkaSettings({ KAFKA_BROKERS: 'a.invalid:9092', ...env })).toThrow(message);
  });
});

describe('the published contract', () => {
  it('is valid AsyncAPI 3', async () => {
    const { document, diagnostics } = await new Parser().parse(ASYNCAPI_TEXT);
    expect(diagnostics.filter(({ severity }) => severity <= 1).map(({ message, path }) => [message, path])).toEqual([]);
    expect(document.version()).toMatch(/^3\./);
    expect(document.channels().all()).toHaveLength(5);
  });

  it('does not fit a message with a field missing, malformed or undescribed', () => {
    const check = (data) => () => {
      const { headers, value } = cloudEventRecord('events', 'licence.closed', { id: '1', subject: 's' }, data);
      checkRecord('events', { headers, event: JSON.parse(value) });
    };
    const closed = { stationId: 's', revision: 9, on: '2027-06-01' };
    expect(check(closed)).not.toThrow();
    expect(check({ ...closed, on: undefined })).toThrow("required property 'on'");
    expect(check({ ...closed, on: 'June' })).toThrow('format');
    expect(check({ ...closed, reason: 'x' })).toThrow('additional');
  });
});
