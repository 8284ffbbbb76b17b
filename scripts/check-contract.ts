// Fails if openapi.yaml or asyncapi.yaml would break a program written against its baseline in contract/.
// With --accept, makes the documents as they are the baselines: do that at each release.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { breakingChanges } from './check-contract/compare.ts';
import { contractOf, type Contract } from './check-contract/contract.ts';

/** JSON with a line for each route, message and schema, so that a diff shows which changed. */
function textOf({ exchanges, schemas }: Contract): string {
  const lines = (entries: object): string =>
    Object.entries(entries)
      .map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`)
      .sort()
      .join(',\n');
  return `{"exchanges":{\n${lines(exchanges)}\n},"schemas":{\n${lines(schemas)}\n}}\n`;
}

for (const name of ['openapi', 'asyncapi']) {
  const contract = contractOf(parse(readFileSync(`${name}.yaml`, 'utf8')) as Record<string, unknown>);
  const baseline = `contract/${name}.json`;
  const faults = existsSync(baseline)
    ? breakingChanges(JSON.parse(readFileSync(baseline, 'utf8')) as Contract, contract)
    : ['There is no baseline. Make one with --accept.'];
  const count = Object.keys(contract.exchanges).length;

  if (process.argv.includes('--accept')) {
    if (existsSync(baseline)) for (const fault of faults) console.log(`Accepting a breaking change: ${fault}`);
    mkdirSync('contract', { recursive: true });
    writeFileSync(baseline, textOf(contract));
    console.log(`Wrote ${baseline}.`);
  } else if (faults.length > 0) {
    console.error(`${name}.yaml breaks ${baseline}:\n  ${faults.join('\n  ')}`);
    process.exitCode = 1;
  } else {
    console.log(`${name}.yaml keeps ${baseline}, in ${count} ${name === 'openapi' ? 'routes' : 'messages'}.`);
  }
}
