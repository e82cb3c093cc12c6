import { fileProblem } from '../problem.js';
import { described } from '../support/example.js';
const BUILT = {
    'compiled/README.json': '{}',
    'compiled/_index.json': JSON.stringify({
        version: 1,
        format: 'standard',
        complete: true,
        files: [{ path: 'README.json', source: 'README.md', kind: 'manifest', sha256: '' }],
    }),
};
export const manifestLost = {
    name: 'manifest-lost',
    summary: 'a manifest that now reads as prose',
    severity: 'error',
    reason: 'A README that reads as prose is skipped. If it used to be a manifest, the app would lose all that it listed, so its last good JSON is kept. This is an error if an earlier build holds that JSON, and a warning if only the earlier version of the file shows that it was a manifest.',
    example: {
        wrong: described('`README.md` was built as a manifest, and now holds only a heading.', () => ({
            ...BUILT,
            'README.md': '# Queues\n',
        })),
        right: described('It holds `name: Queues` again.', () => ({
            ...BUILT,
            'README.md': 'name: Queues\n',
        })),
    },
};
const NO_LONGER = 'This README was a manifest, and no longer reads as one. Restore its lines, such as "name: …".';
/**
 * Reports a README that used to be a manifest, and whose JSON from the last good build is kept. `store`
 * names the folder or branch that holds that JSON, and `path` is the JSON file's path there.
 */
export const keptManifest = (path, store) => fileProblem(manifestLost, `${NO_LONGER} Its last good JSON is kept. To remove that JSON, delete ${path} from ${store}, or delete this file.`);
export const formerManifest = () => ({
    ...fileProblem(manifestLost, `${NO_LONGER} As it is, it gets no JSON.`),
    severity: 'warning',
});
