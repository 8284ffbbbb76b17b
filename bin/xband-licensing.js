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

import('../dist/cli/main.js');
