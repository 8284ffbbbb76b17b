import { cleanEnv, makeValidator, type BaseValidator, type CleanedEnv } from 'envalid';

export type Environment = Record<string, string | undefined>;

/** Something that the operator must put right before the program can run. The command line shows it without a stack. */
export class SetupError extends Error {}

/** Validates settings and names every bad one. An empty value counts as unset. */
export function readEnvironment<Specs extends object>(env: Environment, specs: Specs): CleanedEnv<Specs> {
  const set = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  return cleanEnv(set, specs, {
    reporter: ({ errors }) => {
      const lines = Object.entries<Error | undefined>(errors).map(([name, error]) => `${name}: ${error?.message}`);
      if (lines.length > 0) throw new SetupError(`Bad settings.\n  ${lines.join('\n  ')}`);
    },
  });
}

/** A setting that must match `pattern`. The message leaves the value out, since it may hold a password. */
export function matching(pattern: RegExp, expected: string): BaseValidator<string> {
  return makeValidator((value) => {
    if (!pattern.test(value)) throw new Error(`must be ${expected}`);
    return value;
  });
}

export function wholeNumber(min: number, max: number): BaseValidator<number> {
  return makeValidator((text) => {
    const value = Number(text);
    if (!/^\d+$/.test(text) || value < min || value > max) {
      throw new Error(`must be a whole number from ${min} to ${max}, not "${text}"`);
    }
    return value;
  });
}
