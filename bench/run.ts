// Prints each benchmark beside its baseline as a Markdown table. Name some to run only those.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import type { Row } from './measure.ts';

const BENCHMARKS = [
  'screening',
  'diffraction',
  'advice',
  'throughput',
  'postgres-throughput',
  'postgres-start-up',
  'append',
  'read',
  'desk',
  'rebuild',
  'availability',
  'national',
  'start-up',
  'documents',
  'idle',
  'scaling',
];

const named = process.argv.slice(2);

if (process.env.BENCH_ONE) {
  const { run } = (await import(`./${process.env.BENCH_ONE}.ts`)) as { run: () => Promise<Row[]> };
  for (const { work, baseline, measured, goal, met } of await run()) {
    console.log(`| ${[work, baseline, measured, goal, met ? 'yes' : '**no**'].join(' | ')} |`);
  }
} else if (named.some((name) => !BENCHMARKS.includes(name))) {
  console.error(`The benchmarks are: ${BENCHMARKS.join(', ')}`);
  process.exitCode = 1;
} else {
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}\n`);
  console.log('| Work | Baseline | Measured | Goal | Met |\n| --- | --- | --- | --- | --- |');
  // A process each, so that none inherits another's heap or compiled code.
  for (const name of named.length > 0 ? named : BENCHMARKS) {
    execFileSync(process.execPath, [import.meta.filename], {
      env: { ...process.env, BENCH_ONE: name },
      stdio: 'inherit',
    });
  }
}
