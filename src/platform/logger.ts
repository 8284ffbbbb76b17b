import { pino, type Logger as Pino } from 'pino';

/** JSON lines on standard output. Log ids and causes only: never a token, a body or a query string. */
export abstract class Logger {
  abstract debug: Pino['debug'];
  abstract info: Pino['info'];
  abstract warn: Pino['warn'];
  abstract error: Pino['error'];
}

export function createLogger(level: string): Logger {
  return pino({
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    // Drivers hang connection strings and row values on their errors, so only these three fields are kept.
    serializers: { err: (error: Error) => ({ type: error?.name, message: error?.message, stack: error?.stack }) },
  });
}
