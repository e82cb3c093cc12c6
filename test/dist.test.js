import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, FINGERPRINT_FILE } from '../scripts/fingerprint.js';
import { folder, PROJECT, writeFiles } from './support/files.js';

test('dist/ is built from the sources as they are; if not, run "npm run bundle"', () => {
  expect(readFileSync(join(PROJECT, 'dist', FINGERPRINT_FILE), 'utf8')).toBe(fingerprint(PROJECT));
});

test('an edit, a new source, a rename and a new lock file each change the fingerprint', () => {
  const project = folder({
    'package-lock.json': '{}',
    'tsconfig.json': '{}',
    'scripts/bundle.js': '',
    'src/cli/main.ts': 'run();',
  });
  const changes = [
    {},
    { 'src/cli/main.ts': 'throw 1;' },
    { 'src/a.ts': '' },
    { 'scripts/bundle-page.js': '' },
    { 'src/preview/page/main.tsx': '' },
    { 'src/preview/page/style/base.css': '' },
    { 'src/a.ts': null, 'src/b.ts': '' },
    { 'package-lock.json': '{ }' },
  ];
  const prints = changes.map((files) => (writeFiles(project, files), fingerprint(project)));
  expect(new Set(prints).size).toBe(changes.length);
});
