import { describe, expect, it } from '@jest/globals';
import { ACTS } from '../src/acts/index.js';
import { fieldsOf } from '../src/platform/input/fields.js';
import { OPENAPI, OPERATIONS } from './support/openapi.js';
import { openOffice } from './support/service.js';

const operationsIn = ({ paths }) => Object.values<any>(paths).flatMap((item) => Object.values<any>(item));
const isCommand = ({ parameters }) => parameters.some(({ $ref }) => $ref?.endsWith('/Idempotency-Key'));

/** All that Swagger UI would put into a command. With no example of a JSON body, it makes one up. */
const prefilledIn = (contract) =>
  operationsIn(contract)
    .filter(isCommand)
    .flatMap(({ parameters, requestBody }) => {
      const json = requestBody?.content['application/json'];
      const bodies = json ? Object.values<any>(json.examples ?? [{ value: { madeUp: true } }]) : [];
      return [
        ...parameters.flatMap(({ example, schema }) => example ?? schema?.example ?? schema?.default ?? []),
        ...bodies.map(({ value }) => value).filter((value) => Object.keys(value).length > 0),
      ];
    });

describe('an example is never an act', () => {
  it('so neither openapi.yaml nor the service fills in a command', async () => {
    const served = await (await openOffice()).anyone.read('/openapi.json');
    for (const contract of [OPENAPI, served]) {
      expect(prefilledIn(contract)).toEqual([]);
      expect(JSON.stringify(contract)).not.toContain('last-read');
    }
  });

  it('but in the demo', async () => {
    const served = await (await openOffice({}, { isDemo: true })).anyone.read('/openapi.json');
    expect(prefilledIn(served)).toEqual(expect.arrayContaining(['last-read', { reason: '運用を終了したため' }]));
  });
});

describe('openapi.yaml explains', () => {
  it('every route, under a tag that is described', () => {
    const described = OPENAPI.tags.filter(({ description }) => description).map(({ name }) => name);
    const isExplained = ({ summary, tags = [] }) => summary && tags.length === 1 && described.includes(tags[0]);
    expect(OPERATIONS.filter((operation) => !isExplained(operation)).map(({ name }) => name)).toEqual([]);
  });

  it('every parameter', () => {
    const unexplained = OPERATIONS.flatMap(({ name, parameters }) =>
      parameters.filter(({ description }) => !description).map((parameter) => `${name} ${parameter.name}`),
    );
    expect(unexplained).toEqual([]);
  });

  it('every field: by a comment on its type, or in scripts/openapi/glossary.ts', () => {
    const unexplained = (schema, at) => [
      ...Object.entries<any>(schema.properties ?? {}).flatMap(([name, field]) => [
        ...(field.description ? [] : [`${at}.${name}`]),
        ...unexplained(field, `${at}.${name}`),
      ]),
      ...[schema.items ?? [], schema.anyOf ?? []].flat().flatMap((part) => unexplained(part, at)),
    ];
    expect(Object.entries(OPENAPI.components.schemas).flatMap(([name, schema]) => unexplained(schema, name))).toEqual(
      [],
    );
  });
});

describe('every field of an act', () => {
  it('has a label and a hint in both languages, and a unit if its name has one', () => {
    const faultsOf = (Dto) =>
      [...fieldsOf(Dto)].flatMap(([name, { label, hint, unit, dto }]) => {
        const needsUnit = /[a-z\d](W|M|Km|[MK]?hz|Hz|Db[im]?|Us|Deg|Ppm|Nw|Yen)$/.test(name);
        const isExplained = label?.ja && label.en && hint?.ja && hint.en && (unit || !needsUnit);
        return [...(isExplained ? [] : [`${Dto.name}.${name}`]), ...(dto ? faultsOf(dto()) : [])];
      });
    const forms = ACTS.flatMap(({ act }) => [act.input, act.query ?? []].flat());
    expect([...new Set(forms.flatMap(faultsOf))]).toEqual([]);
  });
});
