import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { randomBytes, randomUUID } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { APPLICATION } from '../src/applications/index.js';
import { KINDS } from '../src/catalogue.js';
import { Documents, uploadInForm } from '../src/documents/index.js';
import { contextOf } from '../src/platform/http/request.js';
import { eventually, neighbour, pointersOf } from './support/client.js';
import { attach, beginUpload, filesIn, MIB, sha256, uploadPath } from './support/documents.js';
import { startOffice } from './support/service.js';
import { newVisitor } from './support/visitor.js';

let office, owner, admin, file, licence, caseFile;

/** A route such as a page has. */
function addForm({ fastify }) {
  const config = { access: ['applicant'], isForm: true, streamsBody: true };
  fastify.addHook('onRoute', ({ url }) => {
    if (url !== '/sign-out') return;
    fastify.post('/form/:id', { config }, (request) =>
      office.service.app
        .get(Documents)
        .attach(APPLICATION, request.params.id, uploadInForm(request), contextOf(request)),
    );
  });
}

beforeAll(async () => {
  subscribe('fastify.initialization', addForm);
  office = await startOffice();
  unsubscribe('fastify.initialization', addForm);
  [owner, admin] = [office.as('applicant'), office.as('admin')];
  const { id } = await office.staff.grant(await owner.submit());
  const report = await office.staff.act('/v1/cases', { stationId: id, description: '受信障害の申告' });
  [file, licence, caseFile] = [`/v1/applications/${id}`, `/v1/licences/${id}`, `/v1/cases/${report.id}`];
});
afterAll(() => office.stop());

const kept = (bytes) => filesIn(office.dataDir).filter((path) => path.includes(sha256(bytes)));
const erase = (client, path, { id }) => client.post(`${path}/documents/${id}/erasure`, { reason: '誤って添付' });
const traces = async () => [filesIn(office.dataDir), await owner.read(`${file}/documents`)];

async function leavesNothing(attempt) {
  const before = await traces();
  const answer = await attempt();
  await eventually(async () => expect(await traces()).toEqual(before));
  return answer;
}

describe('a document', () => {
  it('comes back the same from each kind of file, and is listed on that file alone', async () => {
    for (const path of [file, licence, caseFile]) {
      const bytes = randomBytes(200_000);
      const { status, body, headers } = await attach(owner, path, bytes, { kind: 'consent' });
      expect(status).toBe(201);
      expect(body).toMatchObject({
        name: '資料.pdf',
        kind: 'consent',
        mediaType: 'application/pdf',
        bytes: 200_000,
        sha256: sha256(bytes),
      });
      expect(await office.staff.read(`${path}/documents`)).toEqual({ items: [body] });
      const download = await office.staff.get(headers.get('location'));
      expect(download.bytes.equals(bytes)).toBe(true);
      expect(download.headers.get('content-type')).toBe('application/pdf');
    }
  });

  it('keeps a Japanese name', async () => {
    const { headers } = await attach(owner, file, 'x', { name: '同意 "𠮷";.pdf' });
    expect((await owner.get(headers.get('location'))).headers.get('content-disposition')).toMatch(
      /^attachment; .*filename\*=UTF-8''%E5%90%8C%E6%84%8F%20%22%F0%A0%AE%B7%22%3B\.pdf$/,
    );
  });

  it.each(['text/html', 'image/svg+xml', 'text/javascript', 'application/json'])('is inert as %s', async (type) => {
    const sent = await attach(owner, file, '<script>1</script>', { 'content-type': type, name: 'a.html' });
    expect(sent.body.mediaType).toBe(type);
    const { headers, body } = await owner.get(sent.headers.get('location'));
    expect(body).toBe('<script>1</script>');
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment/),
      'content-security-policy': expect.stringMatching(/^sandbox;/),
      'x-content-type-options': 'nosniff',
    });
  });

  it('is closed to whoever may not read its file', async () => {
    const { body } = await attach(owner, file, 'secret');
    const stranger = office.as('applicant', 'invented-rival');
    const own = `/v1/applications/${(await stranger.submit(neighbour(30))).id}`;
    const tries = async (client) => [
      (await client.get(`${file}/documents`)).status,
      (await client.get(`${file}/documents/${body.id}`)).status,
      (await attach(client, file, 'x')).status,
    ];
    expect(await tries(stranger)).toEqual([404, 404, 404]);
    expect(await tries(office.as(['reader', 'registrar']))).toEqual([403, 403, 403]);
    expect(await tries(office.anyone)).toEqual([401, 401, 401]);
    expect((await stranger.get(`${own}/documents/${body.id}`)).status).toBe(404);
    expect((await office.as('registrar').get(`${caseFile}/documents`)).status).toBe(200);
  });

  it('is published without its name, or the reason for its erasure', () => {
    const data = { id: 'd', name: '山田.pdf', kind: 'proof', bytes: 1, sha256: 'h', reason: '山田' };
    for (const kind of KINDS.filter(({ name }) => /^(application|licence|case)$/.test(name))) {
      expect(['DocumentAttached', 'DocumentErased'].map((type) => kind.publicationOf({ type, data }))).toEqual([
        ['document-attached', { documentId: 'd', kind: 'proof', bytes: 1, sha256: 'h' }],
        ['document-erased', { documentId: 'd' }],
      ]);
    }
  });

  it.each([10, 300_000])('of %i bytes is never served whole once it has changed on the disk', async (size) => {
    const bytes = randomBytes(size);
    const url = (await attach(owner, file, bytes)).headers.get('location');
    const [path] = kept(bytes);
    writeFileSync(path, readFileSync(path).reverse());
    const outcome = await owner.get(url).catch(() => ({ status: 'cut off' }));
    expect(outcome.status).toBe(size === 10 ? 500 : 'cut off');
    rmSync(path);
    expect(await owner.get(url)).toMatchObject({ status: 500, body: { detail: expect.stringContaining('missing') } });
  });
});

describe('an upload', () => {
  it.each([
    ['a folder in its name', { name: '../a.pdf' }, '/name'],
    ['a line break in its name', { name: 'a\r\nb' }, '/name'],
    ['a name that reads backwards', { name: 'a\u202efdp.exe' }, '/name'],
    ['too long a name', { name: 'あ'.repeat(256) }, '/name'],
    ['an unknown kind', { kind: 'letter' }, '/kind'],
  ])('is refused with %s', async (_, query, pointer) => {
    expect(pointersOf(await leavesNothing(() => attach(owner, file, 'x', query)))).toEqual([pointer]);
  });

  it('is refused with a name in Shift_JIS', async () => {
    expect(pointersOf(await owner.post(`${file}/documents?name=%8E%91%97%BF.pdf&kind=other`, 'x'))).toEqual(['/name']);
  });

  it('is refused when it is empty, or wrapped in a form', async () => {
    expect((await leavesNothing(() => attach(owner, file, ''))).status).toBe(422);
    expect((await attach(owner, file, 'x', { 'content-type': 'multipart/form-data; boundary=b' })).status).toBe(415);
  });

  it('takes 50 MiB, and not a byte more whether or not the length is announced', async () => {
    const bytes = Buffer.alloc(50 * MIB + 1);
    expect((await attach(owner, file, bytes.subarray(1))).body.bytes).toBe(50 * MIB);
    for (const headers of [{ 'content-length': bytes.length }, { 'transfer-encoding': 'chunked' }]) {
      const refusal = await leavesNothing(async () => {
        const url = office.service.url + uploadPath(file);
        const { sending, answer } = beginUpload(url, await office.token(['applicant']), headers);
        sending.end(bytes);
        return answer;
      });
      expect(refusal).toMatchObject({ status: 413, body: { detail: 'The body may be at most 50 MiB.' } });
    }
  });

  it('leaves nothing when it is cut off', () =>
    leavesNothing(async () => {
      const url = office.service.url + uploadPath(file);
      const { sending } = beginUpload(url, await office.token(['applicant']), { 'content-length': 2 * MIB });
      sending.write(Buffer.alloc(MIB));
      await eventually(() => expect(filesIn(office.dataDir, ['uploads'])).toHaveLength(1));
      sending.destroy();
    }));

  it('obeys If-Match', async () => {
    const etag = (await owner.get(file)).headers.get('etag');
    expect((await attach(owner, file, 'first', { 'if-match': etag })).status).toBe(201);
    expect((await leavesNothing(() => attach(owner, file, 'second', { 'if-match': etag }))).status).toBe(412);
  });

  it('is stored once under one Idempotency-Key, which no other bytes or file can use', async () => {
    const [bytes, key] = [randomBytes(MIB), { 'idempotency-key': randomUUID() }];
    const answers = await Promise.all([1, 2, 3, 4].map(() => attach(owner, file, bytes, key)));
    answers.push(await attach(owner, file, bytes, key));
    for (const answer of answers) expect(answer).toMatchObject({ status: 201, body: answers[0].body });
    expect(answers.filter(({ headers }) => !headers.has('idempotent-replayed'))).toHaveLength(1);
    expect(kept(bytes)).toHaveLength(1);
    expect(pointersOf(await leavesNothing(() => attach(owner, file, 'other', key)))).toEqual(['/Idempotency-Key']);
    expect(pointersOf(await attach(owner, licence, bytes, key))).toEqual(['/Idempotency-Key']);

    await erase(admin, file, answers[0].body);
    await attach(owner, file, bytes, key);
    expect(kept(bytes)).toEqual([]);
  });
});

describe('a form', () => {
  const visitor = newVisitor();
  const chosen = (bytes = 'x') => new File([bytes], '運用調整 ①.pdf', { type: 'application/pdf' });
  let url, _formToken;

  beforeAll(async () => {
    await visitor.send(`${office.service.url}/sign-in`, { token: await office.token(['applicant']) });
    _formToken = await visitor.formToken(office.service.url);
    url = `${office.service.url}/form/${file.split('/').at(-1)}`;
  });

  function formOf(fields) {
    const form = new FormData();
    for (const [name, value] of Object.entries<any>(fields)) form.append(name, value);
    return form;
  }

  it('attaches its file, whatever follows it, and the cookie then downloads it', async () => {
    const text = 'あ'.repeat(MIB);
    const { document } = JSON.parse(
      (await visitor.send(url, formOf({ _formToken, file: chosen(text), kind: 'survey' }))).text,
    );
    expect(document).toMatchObject({ name: '運用調整 ①.pdf', kind: 'survey', mediaType: 'application/pdf' });
    const download = await visitor.send(`${office.service.url}${file}/documents/${document.id}`);
    expect(sha256(download.text)).toBe(sha256(text));
  });

  it.each([
    ['no token', 403, () => ({ kind: 'other', file: chosen('x'.repeat(MIB)) })],
    ['a wrong token', 403, () => ({ _formToken: 'wrong', kind: 'other', file: chosen() })],
    ['no file chosen', 422, () => ({ _formToken, kind: 'other', file: new File([], '') })],
    ['no kind', 422, () => ({ _formToken, file: chosen() })],
    ['two files', 400, () => ({ _formToken, kind: 'other', file: chosen(), second: chosen() })],
    ['too large a file', 413, () => ({ _formToken, kind: 'other', file: chosen('x'.repeat(50 * MIB + 1)) })],
  ])('with %s gets %i', async (_, status, fields) => {
    expect((await leavesNothing(() => visitor.send(url, formOf(fields())))).status).toBe(status);
  });

  it.each([100, MIB])('that ends within a file of %i bytes is refused', async (size) => {
    const whole = new Response(formOf({ _formToken, kind: 'other', file: chosen('x'.repeat(size)) }));
    const [headers, start] = [Object.fromEntries(whole.headers), (await whole.text()).slice(0, -80)];
    expect((await leavesNothing(() => visitor.send(url, start, headers))).status).toBe(400);
  });
});

describe('an erasure', () => {
  it("is an admin's, deletes the bytes and stays on record, on each kind of file", async () => {
    for (const path of [file, licence, caseFile]) {
      const bytes = randomBytes(100);
      const { body } = await attach(owner, path, bytes);
      await attach(owner, path, 'another');
      for (const client of [owner, office.staff]) expect((await erase(client, path, body)).status).toBe(403);
      expect((await erase(admin, path, { id: randomUUID() })).status).toBe(404);
      expect((await erase(admin, path, body)).status).toBe(200);
      expect(kept(bytes)).toEqual([]);
      expect((await owner.get(`${path}/documents/${body.id}`)).status).toBe(410);
      expect((await owner.read(`${path}/documents`)).items).toContainEqual({
        ...body,
        erasure: { reason: '誤って添付', by: 'invented-admin', at: expect.any(String) },
      });
      expect((await erase(admin, path, body)).status).toBe(409);
    }
  });

  it('spares the same bytes in another document, and in an upload that it races', async () => {
    const bytes = randomBytes(MIB);
    const [mistake, twin] = [await attach(owner, file, bytes), await attach(owner, file, bytes)];
    const [, racer] = await Promise.all([erase(admin, file, mistake.body), attach(owner, licence, bytes)]);
    for (const { headers } of [twin, racer])
      expect(sha256((await owner.get(headers.get('location'))).bytes)).toBe(sha256(bytes));
    expect(kept(bytes)).toHaveLength(2);
  });
});
