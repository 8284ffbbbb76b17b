import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { SecureContextOptions } from 'node:tls';
import { bool, makeValidator, str, type BaseValidator } from 'envalid';
import { matching, readEnvironment, SetupError, type Environment } from '../platform/environment.js';

const MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'] as const;

type Mechanism = (typeof MECHANISMS)[number];

export interface KafkaSettings {
  brokers: string[];
  /** Begins the name of every topic, group and transactional id, so that one prefixed ACL can cover them. */
  prefix: string;
  tls?: SecureContextOptions;
  sasl?: { mechanism: Mechanism; username: string; password: string };
}

const brokerList = makeValidator((text) => {
  const brokers = text.split(',').map((broker) => broker.trim());
  const ports = brokers.map((broker) => Number(/^[\w.-]+:(\d+)$/.exec(broker)?.[1]));
  if (!ports.every((port) => port >= 1 && port <= 65_535)) throw new Error('must be host:port, with commas between');
  return brokers;
});

const mechanism = makeValidator((text) => {
  const known = MECHANISMS.find((name) => name === text.toLowerCase());
  if (!known) throw new Error(`must be one of ${MECHANISMS.join(', ')}`);
  return known;
});

function pemFile(what: string, check: (pem: string) => unknown): BaseValidator<string> {
  return makeValidator((path) => {
    try {
      const pem = readFileSync(path, 'utf8');
      check(pem);
      return pem;
    } catch (cause) {
      const { syscall, code } = cause as NodeJS.ErrnoException;
      throw new Error(syscall ? `${code}: cannot read ${path}` : `${path} must hold ${what} in PEM`, { cause });
    }
  });
}

const certificateFile = pemFile('a certificate', (pem) => new X509Certificate(pem));

/** Undefined when Kafka is off. */
export function kafkaSettings(env: Environment): KafkaSettings | undefined {
  if (!env.KAFKA_BROKERS) return undefined;
  const values = readEnvironment(env, {
    KAFKA_BROKERS: brokerList(),
    KAFKA_TOPIC_PREFIX: matching(
      /^\w[\w.-]{0,99}$/,
      'up to 100 letters, digits, dots and hyphens',
    )({ default: 'xband' }),
    KAFKA_TLS: bool({ default: undefined }),
    KAFKA_TLS_CA_FILE: certificateFile({ default: undefined }),
    KAFKA_TLS_CERT_FILE: certificateFile({ default: undefined }),
    KAFKA_TLS_KEY_FILE: pemFile('an unencrypted private key', createPrivateKey)({ default: undefined }),
    KAFKA_SASL_MECHANISM: mechanism({ default: undefined }),
    KAFKA_SASL_USERNAME: str({ default: undefined }),
    KAFKA_SASL_PASSWORD: str({ default: undefined }),
  });
  const { KAFKA_TLS_CA_FILE: ca, KAFKA_TLS_CERT_FILE: cert, KAFKA_TLS_KEY_FILE: key } = values;
  const { KAFKA_SASL_MECHANISM, KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = values;
  const hasTlsFiles = Boolean(ca ?? cert ?? key);

  const faults = [
    ...allOrNone(env, 'KAFKA_TLS_CERT_FILE', 'KAFKA_TLS_KEY_FILE'),
    ...allOrNone(env, 'KAFKA_SASL_MECHANISM', 'KAFKA_SASL_USERNAME', 'KAFKA_SASL_PASSWORD'),
  ];
  if (hasTlsFiles && values.KAFKA_TLS === false) faults.push('KAFKA_TLS: is false, but a TLS file is set');
  if (cert && key && !new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))) {
    faults.push('KAFKA_TLS_KEY_FILE: is not the key of KAFKA_TLS_CERT_FILE');
  }
  if (faults.length > 0) throw new SetupError(`Bad settings.\n  ${faults.join('\n  ')}`);

  return {
    brokers: values.KAFKA_BROKERS,
    prefix: values.KAFKA_TOPIC_PREFIX,
    tls: values.KAFKA_TLS || hasTlsFiles ? { ca, cert, key } : undefined,
    sasl: KAFKA_SASL_MECHANISM && { mechanism: KAFKA_SASL_MECHANISM, username: username!, password: password! },
  };
}

function allOrNone(env: Environment, ...names: string[]): string[] {
  const set = names.find((name) => env[name]);
  return set ? names.filter((name) => !env[name]).map((name) => `${name}: must be set with ${set}`) : [];
}
