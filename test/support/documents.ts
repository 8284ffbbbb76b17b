import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';

export const MIB = 1024 * 1024;

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

export const uploadPath = (file, name = '資料.pdf', kind = 'other') =>
  `${file}/documents?${new URLSearchParams({ name, kind })}`;

/** `file` is the path of an application, a licence or a case. */
export const attach = (client, file, bytes, { name, kind, ...headers }: any = {}) =>
  client.post(uploadPath(file, name, kind), bytes, { 'content-type': 'application/pdf', ...headers });

/** Every file that documents have left in a data folder, whole or not. */
export const filesIn = (dataDir, folders = ['documents', 'uploads']) =>
  folders
    .map((folder) => join(dataDir, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

/** An upload whose body the test writes by itself. `answer` is undefined if the connection ends without one. */
export function beginUpload(url, token, headers = {}) {
  const sending = request(url, { method: 'POST', headers: { authorization: `Bearer ${token}`, ...headers } });
  const answer = new Promise<any>((resolve) => {
    sending.on('error', () => resolve(undefined));
    sending.on('response', async (response) =>
      resolve({ status: response.statusCode, body: JSON.parse(Buffer.concat(await response.toArray()).toString()) }),
    );
  });
  return { sending, answer };
}
