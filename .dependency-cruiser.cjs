const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('radio-stands-alone', { path: '^src/radio/' }, { pathNot: '^src/radio/' }),
    forbid(
      'rules-are-pure',
      { path: '^src/rules/' },
      { pathNot: ['^src/(radio|rules)/', 'node_modules/(temporal-polyfill|@holiday-jp)/'] },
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
