import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder may import: other folders, and where it is limited, packages. */
const LAYERS = {
  console: { folders: ['domain/lists'], types: ['domain'], packages: ['preact.*', 'uplot'] },
  api: { folders: ['activities', 'client', 'store', 'processors', 'domain'] },
  worker: { folders: ['activities', 'workflows', 'domain'], types: ['client'] },
  workflows: {
    folders: ['domain/names', 'domain/json'],
    types: ['activities', 'domain'],
    packages: ['@temporalio/(workflow|common)'],
  },
  activities: { folders: ['store', 'processors', 'client', 'domain'] },
  client: { folders: ['domain'], packages: ['@temporalio/(client|common|proto)', 'node:.*'] },
  processors: { folders: ['domain'] },
  store: { folders: ['domain', 'migrations'] },
  migrations: { folders: ['processors/stripe/amount'] },
  domain: { folders: [], packages: ['zod', 'decimal.js', 'currency-codes', 'node:crypto'] },
};

/** The features of each layer. A feature may import only those before it. */
const FEATURES = {
  console: ['event', 'risk', 'ledger', 'payment', 'reconciliation', 'history', 'erasure', 'recovery'],
  api: ['event', 'ledger', 'payment', 'reconciliation', 'risk', 'history', 'erasure', 'recovery'],
  activities: ['event', 'evidence', 'history', 'risk', 'payment', 'revenue', 'reconciliation', 'recovery'],
  store: [
    'connection',
    'ledger',
    'event',
    'revenue',
    'payment',
    'reconciliation',
    'risk',
    'posting',
    'history',
    'erasure',
    'recovery',
  ],
  domain: ['ledger', 'event', 'revenue', 'evidence', 'payment', 'reconciliation', 'risk', 'history'],
};

const SOURCE = ['bench', 'chaos', 'cli', 'examples', ...Object.keys(LAYERS)];

/** Only processors/, and the command line that wires them up, may know one processor from another. */
const RULES = Object.keys(LAYERS).filter((layer) => !['processors', 'migrations'].includes(layer));
const ASK_THE_KIND = 'The rules name no processor. Ask what its kind or format can do.';
const NAME = `/(^|')(stripe|sandbox|adyen|external)('|$)/i`;
const NAMES_A_PROCESSOR = {
  selector: `Literal[value=${NAME}], TemplateElement[value.raw=${NAME}]`,
  message: ASK_THE_KIND,
};

function restricted(folder, patterns) {
  return { files: [`${folder}/*.{ts,tsx}`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** A later setting of the rule replaces an earlier one, so each feature repeats the patterns of its layer. */
function featureRules(layer, patterns) {
  const order = FEATURES[layer];
  if (!order) return [];
  const folders = readdirSync(`${import.meta.dirname}/${layer}`, { withFileTypes: true });
  const unlisted = folders.find((each) => each.isDirectory() && !order.includes(each.name));
  if (unlisted) throw new Error(`Give ${layer}/${unlisted.name} its place in FEATURES, in eslint.config.js.`);
  return order.slice(0, -1).map((feature, index) => {
    const message = `${layer}/${feature} may import only the features before it: see FEATURES in eslint.config.js.`;
    const regex = `^(\\.\\./)+(${layer}/)?(${order.slice(index + 1).join('|')})/`;
    return restricted(`${layer}/${feature}/**`, [...patterns, { regex, message }]);
  });
}

function importRules([layer, { folders, types = [], packages }]) {
  const message = `${layer}/ may not import this. See docs/architecture.md.`;
  const others = [...SOURCE, 'test'].filter((folder) => folder !== layer).join('|');
  const outside = (allowed) => `^(\\.\\./)+(?!(${allowed.join('|') || '$^'})[/.])(${others})/`;
  const patterns = [
    { regex: outside([...folders, ...types]), message },
    { regex: outside(folders), message, allowTypeImports: true },
    ...(RULES.includes(layer) ? [{ regex: 'processors/(?!(files/)?index\\.js$)', message: ASK_THE_KIND }] : []),
    ...(packages ? [{ regex: `^(?!\\.|(${packages.join('|')})$)`, message }] : []),
  ];
  return [restricted(`${layer}/**`, patterns), ...featureRules(layer, patterns)];
}

export default defineConfig(
  { ignores: ['dist', '.holdbook', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.strict] },
  {
    files: SOURCE.map((layer) => `${layer}/**/*.{ts,tsx}`),
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: RULES.map((layer) => `${layer}/**/*.{ts,tsx}`),
    rules: { 'no-restricted-syntax': ['error', NAMES_A_PROCESSOR] },
  },
  {
    files: ['domain/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        NAMES_A_PROCESSOR,
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: 'Rules are given the time.' },
        { selector: 'MemberExpression[object.name="Date"][property.name="now"]', message: 'Rules are given the time.' },
      ],
    },
  },
  Object.entries(LAYERS).flatMap(importRules),
);
