import type { OpenAPIObject } from '@nestjs/swagger';
import { GLOSSARY } from './glossary.ts';

interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
}

/** The form that a type is the stored copy of, where that is not the type's own name with `Dto`. */
const FORMS: Record<string, string> = {
  Particulars: 'ApplicationDto',
  ApplicationSite: 'SiteDto',
  LinkAntenna: 'AntennaDto',
  Bounds: 'AreaDto',
  Grid: 'AreaDto',
  Receiver: 'RejectionDto',
};

/** A field of an answer is explained by its comment in the source, else by its form's label, else by the glossary. */
export function explainAnswers(document: OpenAPIObject): void {
  const schemas = document.components!.schemas as Record<string, Schema>;
  for (const [name, schema] of Object.entries(schemas)) {
    const form = { ...schemas[FORMS[name]]?.properties, ...schemas[`${name}Dto`]?.properties };
    for (const [field, property] of propertiesIn(schema)) {
      // The rest of a form's description says how to fill it in.
      const label = form[field]?.description?.replace(/\. .*/s, '.');
      property.description ??= GLOSSARY[`${name}.${field}`] ?? label ?? GLOSSARY[field];
    }
  }
}

function* propertiesIn({ properties = {}, items, anyOf = [], allOf = [] }: Schema): Iterable<[string, Schema]> {
  yield* Object.entries(properties);
  for (const part of [...Object.values(properties), ...anyOf, ...allOf, ...(items ? [items] : [])]) {
    yield* propertiesIn(part);
  }
}
