import { Document } from '../lesson/document.js';
import { isManifest } from '../lesson/is-manifest.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { FileSource } from './file-source.js';
import { isReadme } from './paths.js';
export function kindOf(files, path) {
    if (isReadme(path))
        return 'manifest';
    const inGlossary = path.startsWith('glossary/') || path.includes('/glossary/');
    return inGlossary || files.isGlossary ? 'glossary' : 'lesson';
}
/**
 * Reads and classifies one Markdown file. Returns `undefined` for a README that is not a manifest.
 */
export function loadSource(files, path) {
    const kind = kindOf(files, path);
    const contents = files.read(path);
    if ('problem' in contents) {
        const { ascii } = contents;
        if (kind === 'manifest' && ascii !== undefined && !isManifest(new Source(ascii.slice(0, 4096))))
            return undefined;
        // A README that is an unreadable symbolic link is more likely to be prose than a manifest, so the
        // failure to read it is only a warning.
        const isLinkedReadme = kind === 'manifest' && ascii === undefined && files.entry(path)?.isSymbolicLink();
        return {
            kind,
            problem: isLinkedReadme ? { ...contents.problem, severity: 'warning' } : contents.problem,
        };
    }
    const source = new Source(contents.text);
    if (kind === 'manifest' && !isManifest(source))
        return undefined;
    return { kind, decoded: contents, document: new Document(source, kind, fastReader) };
}
