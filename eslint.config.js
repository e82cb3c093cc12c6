import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbid = (files, group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
});

const shells = ['**/action/**', '**/cli/**', '@actions/*'];
const pipeline = [...shells, '**/curriculum/**', '**/report/**', 'node:*', '!node:buffer'];

export default defineConfig(
  { ignores: ['dist/', 'build/', 'compiled/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Imports point one way, and the layers under the library touch no disk, network or process.
  forbid(['src/report/**'], shells),
  forbid(['src/curriculum/**'], [...shells, '**/report/**']),
  forbid(['src/library/**'], pipeline),
  forbid(['src/rules/**'], [...pipeline, '**/library/**']),
  forbid(['src/compile/**'], [...pipeline, '**/library/**', '**/rules/**']),
  forbid(['src/lesson/**'], [...pipeline, '**/library/**', '**/rules/**', '**/compile/**']),
  forbid(['src/text/**'], ['../*', ...pipeline]),
);
