// Prints openapi.yaml as JSON, with the examples that only the demo serves.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { ActsModule } from '#app/acts/index';
import { EXAMPLE_PAPER_STATION } from '#app/adoption/index';
import '#app/app.module';
import { KINDS } from '#app/catalogue';
import { withExamples, type Contract } from '#app/platform/console/examples';

// Declaring the routes is what gathers their examples.
ActsModule.on(KINDS);
type Schemas = Record<string, { required: string[] }>;
const contract = parse(readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8')) as Contract & {
  components: { schemas: Schemas };
};

// What an adopted licence lacks. The description of Particulars says so; its schema cannot without a breaking change.
const NOT_ON_PAPER = {
  Particulars: ['receiver', 'operation', 'csProtection'],
  Transmitter: ['polarisation', 'solidState', 'sectorBlanking', 'prfHz', 'mask'],
  DeclaredEmission: ['pulseWidthUs'],
  Antenna: ['gainAt3DegDbi', 'beamwidthDeg', 'crossPolarDiscriminationDb'],
};
for (const [name, fields] of Object.entries(NOT_ON_PAPER)) {
  const schema = contract.components.schemas[name];
  schema.required = schema.required.filter((field) => !fields.includes(field));
}
console.log(JSON.stringify({ ...withExamples(contract), 'x-paper-station': EXAMPLE_PAPER_STATION }));
