import { History } from './history.js';
import { runAction } from './runner.js';
import { GitHub } from './server.js';

/** The stand-in of the test that is running, and an author's clone of its repository. */
export let github;
export let history;

beforeEach(async () => {
  github = await GitHub.start();
  history = new History(github);
});
afterEach(() => github.stop());

export const run = (event, inputs, settings) => runAction(github, event, inputs, settings);

/** The sources that a run's artifact was compiled from. */
export const sourcesOf = ({ artifact }) =>
  JSON.parse(artifact['_index.json']).files.map(({ source }) => source);

/** The run failed with one annotation, whose message holds `text`. */
export function expectFailure({ status, errors }, text) {
  expect({ status, errors }).toMatchObject({
    status: 1,
    errors: [{ message: expect.stringContaining(text) }],
  });
}
