import { expect, it } from '@jest/globals';
import { ACTS, routeOf } from '../src/acts/index.js';
import { formPath } from '../src/desk/addresses.js';
import { valuesOf } from '../src/desk/forms/values.js';
import { ChangeIncumbent } from '../src/incumbents/acts/register.js';
import { hiddenIn, identifierIn, signedIn, textOf } from './support/desk-over-http.js';
import { everyAct } from './support/every-act.js';
import { paperStation } from './support/paper.js';
import { openOffice, TestClock } from './support/service.js';

/** The act that a REST address names, with the values in its path and query. */
function actAt(address) {
  const { pathname, searchParams } = new URL(address, 'http://127.0.0.1');
  for (const { act } of ACTS) {
    const match = new RegExp(`^${routeOf(act).replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`).exec(pathname);
    if (match && !act.method) return { act, params: { ...match.groups, ...Object.fromEntries(searchParams) } as any };
  }
}

/** Whether a person could give this answer: there is a control for it, and a list of choices holds it. */
function isAskedFor({ text }, name, value) {
  const tags = text.match(new RegExp(`<(input|textarea|select)[^>]* name="${name}"[^>]*>`, 'g')) ?? [];
  if (tags.some((tag) => tag.startsWith('<select'))) return text.includes(`<option value="${value}"`);
  return tags.some((tag) => !/type="(radio|checkbox)"/.test(tag) || tag.includes(`value="${value}"`));
}

it('takes every act through its form, with no identifier on the way', async () => {
  const clock = new TestClock('2027-06-01T01:00:00Z');
  const office = await openOffice({}, { clock });
  const [taken, faults] = [new Set<string>(), []];

  async function atTheDesk(roles, subject, client, address, body) {
    const { act, params } = actAt(address);
    const person = await signedIn(office, roles, subject);
    const form = await person.get(`${formPath(act, params.id)}?lang=${taken.size % 2 ? 'ja' : 'en'}`);
    const values = valuesOf(act.input, body, '', act.query && valuesOf(act.query, params));
    for (const [name, value] of values) if (!isAskedFor(form, name, value)) faults.push([act.name, name, value]);
    const send = (page, fields) => person.visitor.send(form.url, [...Object.entries(hiddenIn(page)), ...fields]);
    const typed = [...values].filter(([name]) => !(name in hiddenIn(form)));
    const review = await send(form, [...typed, ['_step', 'review']]);
    const done = await send(review, [['_step', 'confirm']]);
    if (done.status !== 303) throw new Error(`${act.name} answered ${review.status}: ${textOf(review)}`);
    for (const page of [form, review, await person.visitor.follow(done.next)]) {
      if (page.status !== 200 || identifierIn(page)) faults.push([act.name, page.status, identifierIn(page)]);
    }
    taken.add(act.name);
    if (act.collection === 'incumbents') return;
    const file = await client.read(new URL(done.next).pathname.replace('/desk', '/v1'));
    return ['appeals', 'proposals'].includes(act.path) ? file[act.path].at(-1) : file;
  }

  const { as } = office;
  office.as = (roles, subject) => {
    const client = as(roles, subject);
    client.act = (address, body = { reason: '試験' }) => atTheDesk(roles, subject, client, address, body);
    return client;
  };
  office.staff = office.as(['examiner', 'registrar', 'reader'], 'invented-examiner');
  await everyAct(office, clock);

  const registrar = await signedIn(office, 'registrar');
  await office.staff.act('/v1/incumbents', paperStation({ id: 'p2', 'site.latitude': 22 }));
  const change = await registrar.get('/desk/incumbents/p2/change');
  const filled = Object.fromEntries(
    valuesOf(ChangeIncumbent.act.input, paperStation({ id: 'p2', licensee: '新名称' })),
  );
  await registrar.post(await registrar.post(change, { ...filled, _step: 'review' }), { _step: 'confirm' });

  const upload = await registrar.get('/desk/tables/incumbents-adoptions');
  const table = `識別子,免許番号,免許の年月日,有効期間,免許人の区分,住所,識別信号
p2,沖架第2号,2037/4/1,2042/3/31,会社,架空町2,かくう2`;
  const preview = await registrar.postFiles(upload, { table: new File([table], '表.csv') });
  await registrar.postFiles(preview, {});
  expect(await office.staff.read('/v1/licences/p2')).toMatchObject({
    record: { callName: 'かくう2' },
    particulars: { applicant: { name: '新名称' } },
  });
  taken.add('ChangeIncumbent').add('AdoptIncumbents');

  expect(faults).toEqual([]);
  expect(ACTS.map(({ act }) => act.name).filter((name) => !taken.has(name))).toEqual([]);
}, 120_000);
