#!/usr/bin/env node
// The SQLite driver crashes the process on an older Node, so nothing else may load before this check.
if (parseInt(process.versions.node, 10) < 24) {
  console.error(
    `xband-licensing needs Node.js 24 or later, and this is ${process.version}.
Install it from https://nodejs.org/, or with "nvm install 24".
In a checkout, "npm ci" brings its own: run "npx xband-licensing" there.`,
  );
  process.exit(1);
}
// On a large machine V8 lets its space for young objects grow by 100 MB, for no gain in speed. Only a flag prevents
// that, so the service replaces itself with a process that has one. That would cut a process manager's channel.
const isTuned = /semi.space/.test([process.execArgv, process.env.NODE_OPTIONS].join());
if (process.argv[2] === 'serve' && !isTuned && !process.channel && process.platform !== 'win32') {
  const flags = ['--max-semi-space-size=16', ...process.execArgv];
  process.execve(process.execPath, [process.execPath, ...flags, ...process.argv.slice(1)], process.env);
}

import('../dist/cli/main.js');
