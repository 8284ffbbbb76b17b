/** What a reader sees of a page. */
export const textOf = (markup) =>
  markup
    .replace(/<style>.*<\/style>|<\/?(?:b|i|a|span)\b[^>]*>/gs, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');

/** A file's notices, each with the text of its page. */
export async function noticesOf(client, file, lang = 'ja') {
  const { items } = await client.read(`/v1/${file}/notices`);
  return Promise.all(
    items.map(async (item) => ({ ...item, text: textOf(await client.read(`${item.href}?lang=${lang}`)) })),
  );
}
