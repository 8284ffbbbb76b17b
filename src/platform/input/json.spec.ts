import { expect, it } from '@jest/globals';
import { refusal } from '../../../test/support/problems.js';
import { readJson } from './json.js';

it('does not count brackets in text', () => {
  const value = ['\\', `"${'['.repeat(100)}`];
  expect(readJson(JSON.stringify(value))).toEqual(value);
});

it.each([
  ['broken', '{"a":', 400],
  ['deep', '['.repeat(100), 422],
  ['endless', `[${'{},'.repeat(2e6)}{}]`, 413],
])('refuses %s JSON', async (_name, text, status) => {
  expect((await refusal(() => readJson(text))).status).toBe(status);
});
