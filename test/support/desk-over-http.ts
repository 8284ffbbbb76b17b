import { newVisitor } from './visitor.js';

const unescaped = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
export const textOf = ({ text }) =>
  unescaped(
    /<main[^]*<\/main>/
      .exec(text)[0]
      .replace(/<[^>]*>/g, ' ')
      .replace(/\s+/g, ' '),
  );
export const linksIn = ({ text }): string[] =>
  [...text.matchAll(/href="(\/desk[^"#]*)/g)].map(([, href]) => unescaped(href));
export const hiddenIn = ({ text }) =>
  Object.fromEntries(
    [...text.matchAll(/type="hidden" name="(.*?)" value="(.*?)"/gs)].map(([, name, value]) => [name, unescaped(value)]),
  );

const IDENTIFIER = /\b[a-z]+[A-Z]\w*|\b[a-z]+_[a-z]+|\b[\da-f]{8}-[\da-f]{4}|\bundefined\b|\[object|\bNaN\b|\bnull\b/;

/** The first word on the page that comes from the code. */
export const identifierIn = (page) => IDENTIFIER.exec(textOf(page).replace(/\b(dB[im]?|nW|kHz)\b/g, ''))?.[0];

/** Someone at the desk, with no browser. */
export async function signedIn(office, role, subject = `invented-${role}`) {
  const visitor = newVisitor();
  const { url } = office.service;
  await visitor.send(`${url}/sign-in`, { token: await office.token([role].flat(), subject) });
  const get = (path) => visitor.follow(url + path);
  /** Posts the form on `page`, with its hidden fields. */
  const post = (page, fields, headers?) => visitor.send(page.url, { ...hiddenIn(page), ...fields }, headers);
  function postFiles(page, fields) {
    const form = new FormData();
    for (const [name, value] of Object.entries({ ...hiddenIn(page), ...fields })) form.set(name, value as string);
    return visitor.send(page.url, form);
  }
  return { get, post, postFiles, visitor };
}
