import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircle } from './scripts/no-import-circle.js';

const restrict = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const forbid = (files, group) => restrict(files, { group });

const shells = ['**/action/**', '**/cli/**', '@actions/*'];
const overReport = [...shells, '**/preview/**'];
/** The layers from the library down run in a browser too. */
const impure = [...overReport, '**/report/**', '**/files/**', '**/reader/**', 'node:*'];
const pipeline = [...impure, '**/changes/**', '**/questions/**', '**/curriculum/**'];

const pageData = {
  regex: '(^|/)page/',
  allowTypeImports: true,
  message: 'The page runs in a browser. Share only the types in page/data.ts with it.',
};
/** From `files`, it takes `up` times `../` to leave the page. */
const pageImports = (files, up) =>
  restrict(
    files,
    {
      regex: `^(node:|@actions/|(\\.\\./){${up}}(?!\\.\\./(compile/json|questions/judge|lesson/(shown|asking|starter-code|footnote-references|grammar|markdown/fence))\\.js$))`,
      message:
        'The page runs in a browser, and shares only the types of the JSON, the judge, and a few pure parts of lesson/.',
    },
    { regex: '/compile/json\\.js$', allowTypeImports: true },
  );

export default defineConfig(
  { ignores: ['dist/', 'build/', 'compiled/'] },
  js.configs.recommended,
  { ignores: ['src/preview/page/**'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    // These hand functions to the browser.
    files: [
      'test/browser/**',
      'scripts/benchmark/{preview,hard-pages}.js',
      'scripts/corpus/browser.js',
      'scripts/screenshot.js',
    ],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    plugins: { project: { rules: { 'no-import-circle': noImportCircle } } },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'project/no-import-circle': 'error',
    },
  },
  // Imports point one way, and the layers under the library touch no disk, network or process.
  restrict(['src/action/**', 'src/cli/**'], {
    group: ['**/preview/**'],
    allowTypeImports: true,
    message: 'Load the preview with import(), so that other runs do not pay for it.',
  }),
  restrict(['src/preview/**'], { group: shells }, pageData),
  pageImports(['src/preview/page/*'], 1),
  pageImports(['src/preview/page/*/*'], 2),
  forbid(['src/report/**'], overReport),
  forbid(['src/reader/**'], [...overReport, '**/report/**']),
  forbid(['src/files/**'], [...overReport, '**/report/**']),
  restrict(['src/library/**'], { group: impure, allowTypeImports: true }),
  forbid(['src/changes/**'], [...impure, '**/library/**']),
  forbid(['src/questions/**'], [...impure, '**/library/**', '**/changes/**']),
  forbid(['src/curriculum/**'], [...impure, '**/library/**', '**/changes/**', '**/questions/**']),
  forbid(['src/rules/**'], [...pipeline, '**/library/**']),
  forbid(['src/compile/**'], [...pipeline, '**/library/**', '**/rules/**']),
  forbid(['src/lesson/**'], [...pipeline, '**/library/**', '**/rules/**', '**/compile/**']),
  forbid(['src/text/**'], ['../*', ...pipeline]),
);
