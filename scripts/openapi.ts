// Writes openapi.yaml from the controllers. With --check, fails instead if the file is stale.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { stringify } from 'yaml';
import { startService } from '#app/service';
import { addAnswers } from './openapi/answers.ts';
import { addConventions } from './openapi/conventions.ts';
import { explainAnswers } from './openapi/explanations.ts';
import { addAnswerSchemas } from './openapi/schemas.ts';

const FILE = 'openapi.yaml';

const DESCRIPTION = `Licensing of 9.7 GHz general-purpose weather radars (汎用型気象レーダー).

**To call it**, run \`npx xband-licensing token --role examiner --role registrar --subject me\` beside the service, and paste
the token under **Authorize**. A command is a legal record, so this document gives no command an id or a body: its **Schema**
explains each field. The examples of the dry runs are invented, and store nothing. For commands that run as they stand, start
\`npx xband-licensing demo\` and open its console.`;

const TAGS = {
  Applications: 'From submission to grant or refusal (申請・審査)',
  Register: 'Stations in the band (無線局登録簿)',
  'Dry runs': 'Questions that store nothing',
  Reports: 'Pages to read and print',
  Incumbents: 'Stations licensed elsewhere (既設局)',
  Licences: 'From provisional licence to expiry (予備免許・免許)',
  Supervision: 'Orders and sanctions (監督)',
  Cases: 'The two notes enforced (注1・注2)',
  Charges: 'Fees and the spectrum user fee (手数料・電波利用料)',
  Documents: 'Evidence on a file (添付書類)',
  Events: 'The log',
  Operations: 'Health, metrics and parked work',
};

/** The console lists operations in the document's order, so the main job comes first. */
const FIRST_PATHS = ['/v1/applications', '/v1/applications/{id}', '/v1/applications/{id}/grant', '/v1/stations'];

const rankOf = (path: string): number => (FIRST_PATHS.includes(path) ? FIRST_PATHS.indexOf(path) : FIRST_PATHS.length);

async function describeRoutes(): Promise<OpenAPIObject> {
  const dataDir = mkdtempSync(join(tmpdir(), 'xband-openapi-'));
  const service = await startService({ DATA_DIR: dataDir, PORT: '0', LOG_LEVEL: 'silent' });
  try {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
    const builder = new DocumentBuilder()
      .setOpenAPIVersion('3.1.0')
      .setTitle('xband-licensing')
      .setVersion(version)
      .setDescription(DESCRIPTION)
      .addBearerAuth();
    for (const [name, description] of Object.entries(TAGS)) builder.addTag(name, description);
    return SwaggerModule.createDocument(service.app, builder.build(), {
      operationIdFactory: (_, method) => method,
      autoTagControllers: false,
    });
  } finally {
    await service.stop();
    rmSync(dataDir, { recursive: true });
  }
}

const document = await describeRoutes();
addConventions(document);
addAnswerSchemas(document);
addAnswers(document);
explainAnswers(document);
const { openapi, info, tags, components } = document;
const paths = Object.fromEntries(Object.entries(document.paths).sort(([a], [b]) => rankOf(a) - rankOf(b)));
const body = stringify({ openapi, info, tags, paths, components }, { aliasDuplicateObjects: false, lineWidth: 120 });
const text = `# Generated from the code by "npm run openapi".\n${body}`;

if (!process.argv.includes('--check')) writeFileSync(FILE, text);
else if (readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is stale. Run "npm run openapi" and commit the result.`);
  process.exitCode = 1;
}
