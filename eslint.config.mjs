import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/. Each may import only from those before it. */
const LAYERS = [
  'base',
  'engine/characters',
  'engine/code',
  'engine/regexp',
  'engine/buffer',
  'engine/code-patterns',
  'engine/search',
  'interaction',
  'files',
  'queries',
  'replacing',
  'lists',
  'lisp',
  'features',
  'editor',
];

const NO_VSCODE = { regex: '^vscode$', message: 'Only src/editor may import vscode.' };
const NO_NODE = { regex: '^node:', message: 'The source also runs in the web extension host, which has no Node.' };
const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

function layerRule(layer, index) {
  const later = [...LAYERS.slice(index + 1), 'core', 'extension'].join('|');
  const upward = { regex: `^(\\.\\./)+(${later})(/|$)`, message: `src/${layer} may not import a later layer.` };
  return restrict([`src/${layer}/**`], [NO_NODE, upward, ...(layer === 'editor' ? [] : [NO_VSCODE])]);
}

export default typescript.config(
  { ignores: ['dist', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // A Task that happens never to pause is still a Task to its callers.
      'require-yield': 'off',
      // Each file that defines settings adds them to the one interface: see src/base/setting.ts.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      // These load at first use: see ON_DEMAND in scripts/lib/bundle.ts.
      '@typescript-eslint/no-require-imports': [
        'error',
        { allow: ['^\\./(core|dispatcher|built-ins|(glob|encoding)-libraries|data/.*)$'] },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...LAYERS.map(layerRule),
  restrict(['src/core.ts'], [NO_NODE, NO_VSCODE, { regex: '^\\./editor/', message: 'The core has no editor.' }]),
);
