const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

// The rest of src is libraries, with no Nest module: platform, radio, rules, forms, published and terrain.
const FEATURES =
  'acts|advice|applications|availability|cases|desk|documents|incumbents|licences|messaging|notices|pages|proof|register|screening|spectrum';

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    {
      name: 'no-cycles-between-features',
      severity: 'error',
      scope: 'folder',
      from: { path: '^src/[^/]+$' },
      to: { circular: true },
    },
    forbid(
      'a-feature-has-one-public-file',
      { path: '^src/([^/]+)' },
      { path: `^src/(${FEATURES})/`, pathNot: ['^src/$1/', '^src/[^/]+/index\\.ts$'] },
    ),
    forbid('radio-stands-alone', { path: '^src/radio/' }, { pathNot: '^src/radio/' }),
    forbid(
      'rules-are-pure',
      { path: '^src/rules/' },
      { pathNot: ['^src/(radio|rules)/', 'node_modules/(temporal-polyfill|@holiday-jp)/'] },
    ),
    forbid(
      'the-checker-is-independent',
      { path: '^src/invariants/' },
      { path: '^src/rules/', pathNot: '^src/rules/(calendar|rule-book)\\.ts$', dependencyTypesNot: ['type-only'] },
    ),
    forbid('platform-knows-no-radar', { path: '^src/platform/' }, { path: '^src/(?!platform/)' }),
    forbid('terrain-knows-no-law', { path: '^src/terrain/' }, { path: '^src/(?!(terrain|radio)/)' }),
    forbid('nothing-imports-the-cli', { path: '^src/(?!cli/)' }, { path: '^src/cli/' }),
    forbid('source-needs-no-dev-package', {}, { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['type-only'] }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.spec\\.ts$', '^src/.*/static/'] },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
