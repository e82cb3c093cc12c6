import { readFileSync } from 'node:fs';
import { history, run } from '../github/each-test.js';
import { titled } from '../support/curriculum.js';
import { Endpoint, MODEL_KEY } from '../support/endpoint.js';
import { MISSPELT, practice } from '../support/lessons.js';
import { dataIn } from '../support/preview.js';

test("the action's page has the sections of its summary, the second reader's among them", async () => {
  history.push({ 'a.md': practice(), 'b.md': titled('B') });
  const event = history.pullRequest({
    'a.md': practice().replace('- oldest\n- newest', '- newest\n- oldest'),
    'b.md': titled('B', MISSPELT),
  });
  const endpoint = await Endpoint.start();
  const model = { model: 'reader', 'model-url': endpoint.url, 'model-key': MODEL_KEY };
  const { summary, outputs } = await run(event, { preview: 'true', ...model }).finally(() =>
    endpoint.stop(),
  );

  const { headline, sections } = dataIn(readFileSync(outputs['preview-file'], 'utf8')).changes;
  expect(sections.map(({ kind }) => kind)).toEqual(['failing', 'flipped', 'opinions', 'lost']);
  expect(sections[2].groups[0].rows).toMatchObject([
    { file: { path: 'a.md' }, rule: 'key-disputed' },
  ]);
  expect(summary).toContain(headline);
  // The summary names its first section after the run's verdict, which the page does not know.
  expect(summary.match(/(?<=^### ).*/gm).slice(1, 4)).toEqual(
    sections.slice(1).map(({ title }) => title),
  );
});
