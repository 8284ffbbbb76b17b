import { createHash, randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { EXAMPLE_PARTICULARS } from '#app/rules/example';
import { rounded, type Row } from './measure.ts';
import { inScratch, serve, type Served } from './served.ts';

const UPLOADS = 10;
const DOCUMENT_MIB = 50;
const GOAL_MB = 100;
const MB_PER_MIB = 1.048576;

function upload({ url, token }: Served, path: string, bytes: Buffer): Promise<{ sha256?: string }> {
  return new Promise((resolve, reject) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/pdf' };
    request(`${url}${path}/documents?name=a.pdf&kind=other`, { method: 'POST', headers }, (response) =>
      resolve(json(response) as Promise<object>),
    )
      .on('error', reject)
      .end(bytes);
  });
}

export function run(): Promise<Row[]> {
  return inScratch(async (dataDir) => {
    const service = await serve(dataDir);
    try {
      const { id } = await service.call<{ id: string }>('/v1/applications', EXAMPLE_PARTICULARS);
      const path = `/v1/applications/${id}`;
      await service.call(path);
      const bytes = randomBytes(DOCUMENT_MIB * 2 ** 20);
      const sha256 = createHash('sha256').update(bytes).digest('hex');

      // From what is resident now, since the peak of the start would hide some of the rise.
      const beforeMib = service.residentMb();
      const start = performance.now();
      const answers = await Promise.all(Array.from({ length: UPLOADS }, () => upload(service, path, bytes)));
      const seconds = (performance.now() - start) / 1000;
      if (answers.some((answer) => answer.sha256 !== sha256)) throw new Error('An upload failed');
      const addedMb = (service.peakResidentMb() - beforeMib) * MB_PER_MIB;
      return [
        {
          work: `Memory added by ${UPLOADS} uploads of ${DOCUMENT_MIB} MiB at once`,
          baseline: `${rounded(UPLOADS * DOCUMENT_MIB * MB_PER_MIB)} MB sent`,
          measured: `${rounded(addedMb)} MB, in ${rounded(seconds)} s`,
          goal: `Under ${GOAL_MB} MB`,
          met: addedMb < GOAL_MB,
        },
      ];
    } finally {
      await service.stop();
    }
  });
}
