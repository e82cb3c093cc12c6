import assert from 'node:assert/strict';
import { compile } from '../../dist/lib/index.js';
import { acceptAll } from '../../test/github/reviews.js';
import { runAction } from '../../test/github/runner.js';
import { commandJson } from '../../test/support/command.js';
import { folder, readFiles } from '../../test/support/files.js';
import { random } from '../../test/support/random.js';
import { withCorpus } from './action.js';
import { PLANTERS } from './planters.js';
import { Site } from './site.js';

const TRIES_OF_EACH = 3;
/** A review holds 30 suggestions, and a mistake may take more than one. */
const LESSONS_A_REQUEST = 25;
const LEAST_SUGGESTED = 0.9;

/** Each kind of mistake in some lessons that had no problem. One in three has CRLF line ends. */
function plantEachKind(sources, lessons) {
  const dice = random(Number(process.env.SEED ?? 1));
  const free = lessons.filter((file) => compile(sources[file]).problems.length === 0);
  const planted = [];
  for (const [kind, { plant }] of Object.entries(PLANTERS)) {
    let tries = 0;
    for (const file of dice.shuffle(free)) {
      const site = new Site(sources[file]);
      const lines = [...site.lines];
      if (plant(lines, site, dice) === undefined) continue;
      const lineEnd = dice.below(3) === 0 ? '\r\n' : '\n';
      planted.push({ kind, file, before: site.lines.join(lineEnd), text: lines.join(lineEnd) });
      free.splice(free.indexOf(file), 1);
      if (++tries === TRIES_OF_EACH) break;
    }
  }
  return dice.shuffle(planted);
}

const textsOf = (cases, key) => Object.fromEntries(cases.map((each) => [each.file, each[key]]));

/** Those that the command's fixes mend, each with the text that they give. */
function mendable(planted) {
  const root = folder(textsOf(planted, 'text'));
  const { problems } = commandJson(root, 'check', '--fix', '--unsafe-fixes');
  const fixed = readFiles(root);
  return planted
    .map((each) => ({ ...each, fixed: fixed[each.file] }))
    .filter(({ file, text, fixed }) => fixed !== text && !problems.some((p) => p.file === file));
}

/** Plays one pull request, and gives the mistakes whose fix only the summary could show. */
async function play({ github, history }, cases, number) {
  const run = (event) => runAction(github, event, { suggestions: 'true', artifact: '' });
  const event = history.pullRequest(textsOf(cases, 'text'), { number });
  const { summary, notices } = await run(event);
  // Some planted mistakes do flip a key. Any other notice would tell of a review that was refused.
  const refusals = notices.filter((text) => !text.includes(' key flipped: '));
  assert.deepEqual([github.reviews.length, refusals], [number, []]);
  await run(event);
  assert.equal(github.reviews.length, number, 'A second run has posted a review.');

  const accepted = acceptAll(github, number);
  const inSummary = cases.filter(({ file }) => summary.includes(`\n--- a/${file}\n`));
  for (const { file, fixed } of cases.filter((each) => !inSummary.includes(each)))
    assert.equal(accepted[file]?.trimEnd(), fixed.trimEnd(), file);
  const byHand = textsOf(inSummary, 'fixed');
  const after = await run(history.pullRequest({ ...accepted, ...byHand }, { number }));
  assert.deepEqual([after.status, after.outputs.errors, github.reviews.length], [0, '0', number]);
  assert.deepEqual(github.comments, [], 'Outdated comments are left.');
  return inSummary;
}

export const checkSuggestions = (corpus) =>
  withCorpus(corpus, async (stage) => {
    stage.github.permissions['pull-requests'] = 'write';
    const cases = mendable(plantEachKind(corpus.sources, stage.lessons));
    stage.history.push(textsOf(cases, 'before'));
    const requests = Math.ceil(cases.length / LESSONS_A_REQUEST);
    const inSummary = [];
    for (let number = 1; number <= requests; number++) {
      const batch = cases.filter((_, index) => index % requests === number - 1);
      inSummary.push(...(await play(stage, batch, number)));
    }

    const suggested = cases.length - inSummary.length;
    const report = [
      `${requests} pull requests get one review each and none from a second run; accepting all fixes ${suggested} of ${cases.length} mistakes of ${new Set(cases.map(({ kind }) => kind)).size} kinds as the command does, and the lessons pass`,
      ...inSummary.map(({ kind, file }) => `only in the summary: ${kind} in ${file}`),
    ].join('\n    ');
    assert.ok(suggested / cases.length >= LEAST_SUGGESTED, report);
    return report;
  });
