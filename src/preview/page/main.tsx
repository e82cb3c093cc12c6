import { render } from 'preact';
import type { PageData } from './data.js';

const data = JSON.parse(document.getElementById('data')!.textContent) as PageData;
render(<pre>{JSON.stringify(data.files, null, 2)}</pre>, document.getElementById('app')!);
