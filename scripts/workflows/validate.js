/** Validates action.yml, the project's workflows and those in the docs, with GitHub's parser and actionlint. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { codeBlocks, PAGES } from '../../test/support/docs.js';
import { PROJECT, readFiles } from '../../test/support/files.js';

register('./json-hook.js', import.meta.url);
const { NoOperationTraceWriter, parseWorkflow } = await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/index');

const action = readFileSync(join(PROJECT, 'action.yml'), 'utf8');
const { inputs } = load(action);

const parserFaults = (parse, name, content) =>
  parse({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

function actionlintFaults(name, text) {
  // It would run shellcheck and pyflakes where they are installed, so verdicts would differ by machine.
  const { error, status, stdout, stderr } = spawnSync(
    process.env.ACTIONLINT ?? 'actionlint',
    ['-oneline', '-no-color', '-shellcheck=', '-pyflakes=', '-stdin-filename', name, '-'],
    { input: text, encoding: 'utf8' },
  );
  if (error) {
    console.error(
      `Cannot run actionlint: ${error.message}. Put it on the PATH, or name it in ACTIONLINT.`,
    );
    process.exit(2);
  }
  return status === 0 ? [] : [`${stdout}${stderr}`.trim() || `${name}: actionlint failed`];
}

function workflowFaults(name, text) {
  const unknownInputs = Object.values(load(text).jobs ?? {})
    .flatMap(({ steps = [] }) => steps)
    .filter(({ uses }) => uses === './' || uses?.startsWith('enki/compile-json@'))
    .flatMap((step) => Object.keys(step.with ?? {}).filter((input) => !(input in inputs)));
  return [
    ...parserFaults(parseWorkflow, name, text),
    ...actionlintFaults(name, text),
    ...unknownInputs.map((input) => `${name}: the action has no input "${input}"`),
  ];
}

const workflows = [
  ...Object.entries(readFiles(join(PROJECT, '.github/workflows'))),
  ...Object.keys(PAGES)
    .flatMap(codeBlocks)
    .filter(({ language, code }) => language === 'yaml' && /^jobs:/m.test(code))
    .map(({ place, code }) => [place, code]),
];

const faults = parserFaults(parseAction, 'action.yml', action);
for (const [name, text] of workflows) faults.push(...workflowFaults(name, text));
console.log(faults.join('\n') || `action.yml and ${workflows.length} workflows are valid.`);
process.exitCode = faults.length > 0 ? 1 : 0;
