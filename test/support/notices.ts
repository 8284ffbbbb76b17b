/** What a reader sees of a page. */
export const textOf = (markup) =>
  markup
    .replace(/<style>.*<\/style>|<\/?(?:b|i|a|span)\b[^>]*>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');

/** A file's notices, each with the text of its page. Those of charges, which arise in the background, are left out. */
export async function noticesOf(client, file, lang = 'ja') {
  const { items } = await client.read(`/v1/${file}/notices`);
  return Promise.all(
    items
      .filter(({ href }) => file.startsWith('charges') || !href.startsWith('/v1/charges'))
      .map(async (item) => ({ ...item, text: textOf(await client.read(`${item.href}?lang=${lang}`)) })),
  );
}

/** The summary of every notice in the office, each once. */
export async function allNotices(staff) {
  const found = new Map();
  for (const collection of ['applications', 'licences', 'cases']) {
    for (const { id } of await staff.all(`/v1/${collection}`)) {
      const { items } = await staff.read(`/v1/${collection}/${encodeURIComponent(id)}/notices`);
      for (const item of items) found.set(item.href, item);
    }
  }
  return [...found.values()];
}
