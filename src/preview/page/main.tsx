/** The page runs this script, and may run it again in a worker, where there is no document. */
import { render } from 'preact';
import type { PageData } from './data.js';
import { App } from './shell/app.js';
import { answerAsWorker } from './text/worker.js';

if (typeof document === 'undefined') {
  answerAsWorker();
} else {
  const data = JSON.parse(document.getElementById('data')!.textContent) as PageData;
  render(<App data={data} />, document.getElementById('app')!);
}
