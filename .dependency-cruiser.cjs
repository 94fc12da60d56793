/** The groups of `lib`, from the bottom up. Each may import only itself and those before it, types included. */
const LAYERS = ['core', 'protocol', 'storage', 'platform', 'players', 'services', 'session'];
/** These sit on top of the layers. Each runs in a context of its own, so none imports another. */
const CONTEXTS = ['content', 'background', 'pages'];
const GROUPS = [...LAYERS, ...CONTEXTS];

const anyOf = (groups) => `^lib/(${groups.join('|')})/`;
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...GROUPS.map((group, index) =>
      forbid(
        'layers',
        'A group of lib imports only the groups below it. See docs/contributing/architecture.md.',
        { path: anyOf([group]) },
        { path: '^(lib|components|entrypoints)/', pathNot: anyOf([...LAYERS.slice(0, index), group]) },
      ),
    ),
    forbid(
      'known-groups',
      'Every file of lib belongs to one of its groups.',
      {},
      { path: '^lib/', pathNot: anyOf(GROUPS) },
    ),
    forbid(
      'core-has-no-browser',
      'Code in core and protocol also runs in Node. tsconfig.core.json keeps the DOM out of it, and this rule the extension APIs.',
      { path: anyOf(['core', 'protocol']) },
      { path: 'node_modules/(webextension-polyfill|wxt|preact|idb|@preact/signals)/' },
    ),
    forbid(
      'content-has-no-session',
      'Content scripts lack the extension APIs that session needs.',
      { path: anyOf(['content']) },
      { path: anyOf(['session']) },
    ),
    forbid(
      'scout-knows-no-service',
      'The scout runs in every frame of every page, so adding a service must not grow it.',
      { path: '^entrypoints/scout\\.ts$' },
      { path: anyOf(['services']), reachable: true },
    ),
    forbid('no-cycles', 'Files do not import each other in a circle.', { path: '^lib/' }, { circular: true }),
    forbid(
      'resolvable',
      'An import that cannot be followed would escape every other rule.',
      {},
      { couldNotResolve: true },
    ),
  ],
  options: {
    parser: 'swc',
    // dependency-cruiser cannot use TypeScript 7, so it parses with @swc/core. That way it cannot read JSX, so biome.json holds the rule for components.
    doNotFollow: { path: 'node_modules|\\.tsx$' },
    webpackConfig: { fileName: 'scripts/import-aliases.cjs' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'browser', 'default'] },
  },
};
