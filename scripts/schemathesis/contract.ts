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
const contract = parse(readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8')) as Contract;
console.log(JSON.stringify({ ...withExamples(contract), 'x-paper-station': EXAMPLE_PAPER_STATION }));
