/** Every front end agrees with two whole builds, over random sequences of changes. */
import { readdirSync, readFileSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { compareCurricula } from '../../src/index.js';
import { history, run } from '../github/each-test.js';
import { command, commandJson } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { commitFiles, git, repository, writeFiles } from '../support/files.js';
import { dataIn, startPreview } from '../support/preview.js';
import { changer, firstCurriculum } from '../support/random-curriculum.js';
import { random } from '../support/random.js';
import { factsIn, problemName, twoBuilds } from '../support/two-builds.js';

const LOGGED = /^(\S+):\d+:\d+: (error|warning): (.*) \(([\w-]+)\)$/gm;

const editsBetween = (before, after) =>
  Object.fromEntries(
    Object.keys({ ...before, ...after }).flatMap((path) =>
      before[path] === after[path] ? [] : [[path, after[path] ?? null]],
    ),
  );

/** git keeps no empty folder, and neither does an object of files. */
function removeEmptyFolders(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory() && entry.name !== '.git') removeEmptyFolders(join(folder, entry.name));
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

const problemsInLog = (log) =>
  [...log.matchAll(LOGGED)].map(([, file, severity, message, rule]) => ({
    ...{ file, severity, message, rule },
    old: message.endsWith('It was there before this change.'),
  }));

test.each([1, 2, 3])('sequence %i', async (seed) => {
  const dice = random(seed * 104_729);
  const changeOnce = changer(dice);
  let before = firstCurriculum();
  const root = repository(before);
  history.push(before);
  const server = await startPreview(root, '--since', 'HEAD');
  const changesBy = (...args) =>
    factsIn(JSON.parse(command(root, 'changes', '--reporter', 'json', ...args).stdout));
  try {
    for (let step = 0; step < 5; step++) {
      const after = { ...before };
      for (let left = 1 + dice.below(4); left > 0; left--) changeOnce(after);
      const { allProblems, newProblems, changes } = twoBuilds(before, after);
      const named = (problems) => problems.map((each) => problemName(after, each)).sort();
      const newAmong = (problems) => named(problems.filter(({ old }) => !old));
      const checked = (...args) =>
        newAmong(commandJson(root, 'check', '--only-new', ...args).problems);
      const edits = editsBetween(before, after);

      writeFiles(root, edits);
      removeEmptyFolders(root);
      expect(factsIn(compareCurricula(before, after))).toEqual(changes);
      expect(checked('--since', 'HEAD')).toEqual(newProblems);
      expect(changesBy('--since', 'HEAD')).toEqual(changes);
      await eventually(async () => {
        const page = dataIn(await (await fetch(server.url)).text());
        const shown = page.files.flatMap(({ path, problems }) =>
          problems.map((each) => ({ file: path, ...each })),
        );
        expect(named(shown)).toEqual(allProblems);
      });
      git(root, 'add', '--all');
      expect(checked('--staged')).toEqual(newProblems);
      commitFiles(root, {});
      expect(changesBy('--since', 'HEAD~', '--until', 'HEAD')).toEqual(changes);

      const event = history.pullRequest(edits, { number: step + 1 });
      const { log, outputs } = await run(event, { artifact: '' });
      expect(newAmong(problemsInLog(log))).toEqual(newProblems);
      expect(factsIn(JSON.parse(readFileSync(outputs['changes-file'], 'utf8')))).toEqual(changes);
      expect(outputs['lessons-lost']).toBe(`${changes.lost.length}`);
      history.merge(event);
      before = after;
    }
  } finally {
    await server.stop();
  }
});
