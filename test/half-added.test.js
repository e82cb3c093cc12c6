/** Each edit adds something in one place alone. The type checker must then name the places left. */
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { folder } from './support/files.js';

const HALF_ADDED = [
  {
    what: 'section',
    edit: ['lesson/grammar.ts', 'SECTIONS = {', "Recap: { reading: 'prose', key: 'recap' },"],
    left: ['compile/compilers.ts', 'preview/page/views/lesson.tsx'],
  },
  {
    what: 'game type',
    edit: ['lesson/game/game.ts', 'GAME_TYPES = [', "'memory',"],
    left: ['lesson/game/read.ts', 'rules/game/likely-type.ts'],
  },
  {
    what: 'game fault',
    edit: ['lesson/game/game.ts', 'MINOR_FAULTS = [', "'new-fault',"],
    left: ['rules/game/all.ts'],
  },
  {
    what: 'reporter',
    edit: ['cli/arguments.ts', ' REPORTERS = [', "'junit',"],
    left: ['cli/report.ts'],
  },
];

let output = '';
beforeAll(() => {
  const copy = folder();
  for (const name of ['src', 'tsconfig.json', 'package.json'])
    cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  for (const {
    edit: [file, after, added],
  } of HALF_ADDED) {
    const path = join(copy, 'src', file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(after, `$&${added}`));
  }
  for (const project of ['.', 'src/preview/page']) {
    try {
      execFileSync(
        process.execPath,
        [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '-p', project],
        { cwd: copy },
      );
    } catch (error) {
      output += error.stdout;
    }
  }
});

test.each(HALF_ADDED)('a half-added $what fails tsc', ({ left }) => {
  for (const file of left) expect(output).toContain(`src/${file}(`);
});
