import type { PublicUrl } from '../platform/http/public-url.js';

const ADDRESS_ATTRIBUTES = new Set(['href', 'src', 'action', 'formaction']);

/**
 * Puts the public prefix on every local address in rendered markup. Users' text cannot be taken for one: its `<`, `>`
 * and `"` are escaped, so it opens no tag and no attribute, and each attribute's value is passed over whole.
 */
export function withPublicLinks(markup: string, publicUrl: PublicUrl): string {
  if (!publicUrl.prefix) return markup;
  return markup.replace(/<[a-z][^<>]*>/gi, (tag) =>
    tag.replace(/([\w:-]+)="([^"]*)"/g, (attribute, name: string, value: string) =>
      ADDRESS_ATTRIBUTES.has(name) ? `${name}="${publicUrl.path(value)}"` : attribute,
    ),
  );
}
