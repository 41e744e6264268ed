import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const APPS = ['api', 'cli', 'gateway', 'worker', 'web'];

const noApps = {
  regex: `^@understudy/(${APPS.join('|')})(/|$)`,
  message: 'Apps import packages, never each other.',
};
const noReachingAcross = {
  regex: '^(\\.\\./)+(apps/|packages/)?[^./][^/]*/src(/|$)',
  message: 'Import another workspace package by its name.',
};
const noOutsideWorld = {
  regex: `^(node:|@understudy/|(${builtinModules.join('|')}|pg|pino|ioredis|bullmq)$)`,
  message: 'Core has no I/O, and runs in the browser too.',
};
const noCanParse = {
  object: 'URL',
  property: 'canParse',
  message: "On Node 20 it is wrong once optimized. Use core's `tryUrl`.",
};
const passedIn = 'Core is given its clock and its randomness.';

export default defineConfig(
  globalIgnores(['dist', 'coverage', '**/generated', '**/.next', '**/next-env.d.ts']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  { files: ['**/*.test.ts', 'test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['{apps,packages}/*/{src,role}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'no-restricted-imports': ['error', { patterns: [noApps, noReachingAcross] }],
      'no-restricted-properties': ['error', noCanParse],
    },
  },
  {
    files: ['apps/web/src/**/*.{ts,tsx}'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
    rules: {
      // It warns that the React Compiler would skip a component, and the compiler is not used.
      'react-hooks/incompatible-library': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]',
          message: "A user's text stays text.",
        },
      ],
    },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [noOutsideWorld, noReachingAcross] }],
      'no-restricted-globals': [
        'error',
        ...['process', 'Buffer', 'fetch', 'console', 'crypto', 'performance', 'setTimeout', 'setInterval'],
      ],
      'no-restricted-properties': [
        'error',
        noCanParse,
        { object: 'Date', property: 'now', message: passedIn },
        { object: 'Math', property: 'random', message: passedIn },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: passedIn },
      ],
    },
  },
);
