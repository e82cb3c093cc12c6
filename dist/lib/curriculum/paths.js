import { compareText } from '../text/order.js';
import { joinPath, parentOf } from '../text/paths.js';
export const isMarkdown = (path) => /[^/]\.md$/i.test(path);
export const isReadme = (path) => /(?:^|\/)readme\.md$/i.test(path);
/** Whether any part of a path starts with a dot or is node_modules. */
export const isHidden = (path) => /(?:^|\/)(?:\.|node_modules(?:\/|$))/.test(path);
export const outputPathOf = (source, kind) => kind === 'manifest' ? joinPath(parentOf(source), 'README.json') : `${source.slice(0, -3)}.json`;
export const byPath = (a, b) => compareText(a.path, b.path);
/** Splits a path at `/`, and drops the empty parts and `.`. */
export const pathParts = (path) => path.split('/').filter((part) => part !== '' && part !== '.');
