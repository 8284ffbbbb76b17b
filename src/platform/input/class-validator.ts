import { createRequire } from 'node:module';
import type * as Library from 'class-validator';

// The library's entry point also loads 300 files of e-mail and telephone checks, a tenth of the time to start.
const require = createRequire(import.meta.url);
const part = (path: string): typeof Library => require(`class-validator/cjs/${path}.js`) as typeof Library;

export const { ValidateBy } = part('decorator/common/ValidateBy');
export const { getMetadataStorage } = part('metadata/MetadataStorage');
export const { Validator } = part('validation/Validator');
