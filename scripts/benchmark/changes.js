import { CLI } from '../../test/support/command.js';
import { cleanEnv, commitFiles, folder, repository } from '../../test/support/files.js';
import { race, ratio } from './measure.js';

/** Two commits that differ in every lesson: it has other bullets, and a word more in its headline. */
export async function timeChanges({ root, sources, lessons, rounds }) {
  const cwd = repository(sources);
  const edited = (text) => text.replace(/^- /gm, '* ').replace(/^# .*/m, '$& again');
  const inBody = lessons.map((path) => [path, sources[path].replace(/\n---\s+# [^]*/, edited)]);
  commitFiles(cwd, Object.fromEntries(inBody));

  console.log('\nTwo whole versions, in which every lesson differs:');
  const changes = [CLI, 'changes', '--since', 'HEAD~', '--until', 'HEAD', '--reporter', 'json'];
  const [build, comparison] = await race(
    {
      'compile-json build': () => ({ args: [CLI, 'build', '--root', root, '--out', folder()] }),
      'compile-json changes': () => ({ args: changes, options: { cwd, env: cleanEnv() } }),
    },
    rounds,
  );
  return [['changes / build', ratio(comparison, build), { most: 3 }]];
}
