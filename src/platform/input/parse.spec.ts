import { describe, expect, it } from '@jest/globals';
import { PickType } from '@nestjs/swagger';
import { faultsOf, refusal } from '../../../test/support/problems.js';
import { LIMITS } from '../limits.js';
import { Day, Flag, Instant, ListOf, Nested, Num, NumList, OneOf, OneOfList, Text, TextList } from './fields.js';
import { parse } from './parse.js';

const optional = true;

class Part {
  @Num({ above: 0, max: 10 }) size!: number;
}

class Form {
  @Text({ optional, max: 10 }) text?: string;
  @Text({ optional, multiline: true }) lines?: string;
  @Num({ optional }) number?: number;
  @Num({ optional, integer: true, min: 1 }) count?: number;
  @Flag({ optional }) flag?: boolean;
  @OneOf(['dark_red', 'blue'], { optional }) colour?: string;
  @Day({ optional }) day?: string;
  @Instant({ optional }) at?: string;
  @Nested(() => Part, { optional }) part?: Part;
  @ListOf(() => Part, { optional, min: 1, max: 2 }) parts?: Part[];
  @NumList({ optional }) numbers?: number[];
  @TextList({ optional }) texts?: string[];
  @OneOfList(['a', 'b'], { optional }) letters?: string[];
}

describe('parse', () => {
  it.each([
    ['text', '　<b>＄value ', '<b>＄value'],
    ['text', '𠮷'.repeat(10), '𠮷'.repeat(10)],
    ['lines', 'a\r\nb', 'a\nb'],
    ['number', '－１，２３４．５', -1234.5],
    ['number', '1e3', 1000],
    ['number', -0, 0],
    ['flag', 'ＦＡＬＳＥ', false],
    ['colour', 'Ｄａｒｋ Red', 'dark_red'],
    ['day', '２０２８-02-29', '2028-02-29'],
    ['at', '2026-04-01T09:00:00+09:00', '2026-04-01T00:00:00.000Z'],
    ['at', '2026-04-01T09:00:00.5 09:00', '2026-04-01T00:00:00.500Z'],
    ['parts', [{ size: '3' }], [{ size: 3 }]],
    ['numbers', '1,2', [1, 2]],
    ['texts', 'a, b', ['a, b']],
    ['letters', ['A', 'ｂ'], ['a', 'b']],
  ])('takes %s %j', (field, typed, tidy) => {
    expect(parse(Form, { [field]: typed })).toStrictEqual({ [field]: tidy });
  });

  it.each([
    ['text', [' ', '\u200b', 'a\nb', 'a\0', '\ud800', 'x'.repeat(11), 5, {}]],
    ['number', ['', '0x10', 'Infinity', '1e999', '10²', '1,5', '0,200', true, [1]]],
    ['count', [1.5, 0, 1e300]],
    ['flag', ['', 'maybe', 1]],
    ['colour', ['red', 'constructor']],
    ['day', ['2027-02-29', '2027-13-01', '27-1-1']],
    ['at', ['2026-04-01T09:00:00', '2026-02-30T00:00:00Z', '2026-04-01', '9999-12-31T23:00:00-09:00']],
    ['part', [[], [{ size: 1 }], 'x']],
    ['parts', [[], {}, Array(3).fill({ size: 1 })]],
  ])('refuses a bad or null %s', async (field, values) => {
    for (const value of [...values, null]) {
      expect(Object.keys(await faultsOf(() => parse(Form, { [field]: value })))).toEqual([`/${field}`]);
    }
  });

  it('names every bad field, at any depth', async () => {
    const body =
      '{"parts":[{"size":0},[]],"part":{"__proto__":1,"constructor":{}},"numbers":[1,null],"a/~":1,"Flag":1}';
    expect(await faultsOf(() => parse(Form, JSON.parse(body)))).toEqual({
      '/parts/0/size': 'must be greater than 0',
      '/parts/1': 'must be a JSON object',
      '/part/size': 'is required',
      '/part/__proto__': 'is not a known field',
      '/part/constructor': 'is not a known field',
      '/numbers/1': 'must be a number',
      '/a~1~0': 'is not a known field',
      '/Flag': 'is not a known field; did you mean flag?',
    });
  });

  it.each([[undefined], [null], ['text'], [[]]])('refuses the body %j', async (body) => {
    expect(await refusal(() => parse(Form, body))).toMatchObject({ status: 422, errors: [{ pointer: '' }] });
  });

  it('refuses deep nesting without running out of stack', async () => {
    const deep = JSON.parse(`{"part":${'['.repeat(100_000)}${']'.repeat(100_000)}}`);
    expect((await refusal(() => parse(Form, deep))).errors[0].detail).toMatch(/nested more than/);
  });

  it('caps the faults that it lists', async () => {
    const body = Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`key${index}`, 1]));
    expect((await refusal(() => parse(Form, body))).errors).toHaveLength(LIMITS.errorsListed);
  });

  it('follows defaults, inheritance and mapped types', () => {
    class Query extends PickType(Form, ['count']) {
      @Num({ default: 50 }) limit!: number;
    }
    expect(parse(Query, { count: '2' })).toStrictEqual({ count: 2, limit: 50 });
  });
});
