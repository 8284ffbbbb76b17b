export const UNKNOWN_TYPE = 'application/octet-stream';

/** As the sender gave it, without parameters. curl calls whatever it posts a form. */
export function mediaTypeFrom(declared: string): string {
  const isType = /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}$/.test(declared);
  return isType && declared !== 'application/x-www-form-urlencoded' ? declared : UNKNOWN_TYPE;
}

/** Types that no browser takes for a page, a script or a style. */
const INERT =
  /^(image\/(png|jpeg|gif|tiff|webp)|text\/(plain|csv)|application\/(pdf|zip|msword|vnd\.ms-excel|vnd\.(openxmlformats-officedocument|oasis\.opendocument)\.[a-z.]+))$/;

/** The sender chose the type, and our pages' policy trusts scripts from this origin. */
export const typeToServe = (mediaType: string): string => (INERT.test(mediaType) ? mediaType : UNKNOWN_TYPE);
