import { defineConfig } from 'oxlint';

/** Each list is lowest first: a folder may import those before it, and none after it. */
const ENGINE = [
  'basics',
  'wording',
  'geometry',
  'protocol',
  'adversary',
  'frozen/adversaries',
  'simulation',
  'quickjs',
  'formats',
  'frozen/blend',
  'game/goals',
  'game/levels',
  'frozen/starts',
  'game/campaign',
  'game/planning',
  'game/search',
  'game/help',
  'game/daily',
  'game/arcade',
  'lab',
  'teaching/stepper',
  'teaching/lessons',
  'teaching/homework',
  'teaching/marking',
  'physics',
  'app',
  'node',
  'cli',
];
const PAGE = [
  'scene',
  'engine',
  'platform',
  'state',
  'canvas',
  'input',
  'match',
  'work',
  'export',
  'widgets',
  'screens',
  'shell',
];

const NODE = ['node:*', '**/node/**', '**/cli/**'];
const DESKTOP = ['electron', '**/main/**'];
const SCREEN = ['pixi.js', 'preact', 'preact/*', '@preact/*', '**/renderer/**'];

/** Their last bit differs between machines, and a replay's must not. */
const INEXACT = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'hypot',
  'cbrt',
  'log',
  'log2',
  'log10',
  'exp',
  'pow',
  'random',
];

/** An import from a sibling folder names only its last part, so those parts must all differ. */
const above = (layers, layer) =>
  layers.slice(layers.indexOf(layer) + 1).map((name) => `**/${name.split('/').at(-1)}/**`);

const refuse = (files, group) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ group, message: 'Imports point one way: see docs/architecture.md.' }] },
    ],
  },
});

export default defineConfig({
  plugins: ['typescript', 'unicorn', 'oxc', 'import'],
  categories: { correctness: 'error', suspicious: 'error' },
  rules: {
    eqeqeq: 'error',
    'import/no-cycle': 'error',
    'no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    'typescript/no-explicit-any': 'error',
    'typescript/no-misused-promises': 'error',
    'import/default': 'off',
    'import/no-named-as-default-member': 'off',
    'unicorn/consistent-function-scoping': 'off',
    'unicorn/no-array-fill-with-reference-type': 'off',
  },
  overrides: [
    ...ENGINE.map((layer) =>
      refuse(`src/${layer}/**`, [
        ...above(ENGINE, layer),
        ...(layer.startsWith('frozen/') ? ['**/assets/**'] : []),
        ...DESKTOP,
        ...SCREEN,
        ...(layer === 'node' || layer === 'cli' ? [] : NODE),
      ]),
    ),
    ...PAGE.map((layer) =>
      refuse(`renderer/${layer}/**`, [...above(PAGE, layer), ...NODE, ...DESKTOP]),
    ),
    refuse('main/**', [...SCREEN, '**/cli/**']),
    {
      files: ['src/{basics,geometry,protocol,adversary,simulation,frozen}/**'],
      rules: {
        'no-restricted-properties': [
          'error',
          ...INEXACT.map((property) => ({ object: 'Math', property })),
        ],
      },
    },
    {
      files: ['test/**', 'e2e/**'],
      rules: {
        'typescript/no-misused-spread': 'off',
        'typescript/no-unsafe-type-assertion': 'off',
        'typescript/require-array-sort-compare': 'off',
        'typescript/restrict-template-expressions': 'off',
      },
    },
    {
      files: ['src/physics/world.ts'],
      rules: { 'typescript/no-unsafe-class-instance-assignment': 'off' },
    },
  ],
});
