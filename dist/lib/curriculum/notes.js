/**
 * Recognizes "notes": Markdown files such as CHANGELOG.md that document the repository and are not
 * lessons.
 */
import { withoutFencedCode } from '../lesson/markdown/fence.js';
import { nameOf } from '../text/paths.js';
import { FileSource } from './file-source.js';
const REPOSITORY_DOCUMENT = /^(?:change-?log|changes|licen[cs]e(?:[-_.](?:mit|apache|bsd|gpl|cc|code|content).*)?|copying|notice|authors|contributors|contributing|maintainers|code[-_]of[-_]conduct|governance|(?:issue|pull[-_]request)[-_]template|readme[._-][a-z]{2}(?:[-_][a-z]+)?)\.md$/i;
/**
 * These names mark a file as a repository document only when they are in capitals, because a file such
 * as security.md may well be a glossary entry.
 */
const CAPITALISED_DOCUMENT = /^(?:SECURITY|SUPPORT|HISTORY|NEWS|TODO|ROADMAP|RELEASES?|RELEASING|CREDITS|FUNDING|CITATION|CODEOWNERS|INSTALL|UPGRADING|DEVELOPMENT|DEVELOPERS|ARCHITECTURE|ACKNOWLEDGE?MENTS|STYLE_?GUIDE|FAQ|AGENTS)\.(?:md|MD)$/;
/**
 * Matches any name in capitals, such as NOTES.md or AGENTS.local.md. README.md is excluded, because
 * its content decides whether it is a manifest.
 */
const IN_CAPITALS = /^(?!README\.(?:md|MD)$)[A-Z][A-Z_-]+(?:\.[a-z]+)?\.(?:md|MD)$/;
function asciiText(files, path) {
    const contents = files.entry(path) && files.read(path);
    return contents && 'text' in contents
        ? contents.text.replace(/[^\t-~]/g, '')
        : (contents?.ascii ?? '');
}
export const hasFrontMatter = (files, path) => /^\s*---/.test(asciiText(files, path));
/**
 * Code blocks are ignored, because a guide for authors often shows a whole lesson in a code block.
 */
const withoutCode = (text) => withoutFencedCode(text.split(/\r\n?|\n/)).join('\n');
/**
 * Whether a file has a "## Content" or "## Game Content" section. Such a file is a lesson even if it
 * has a name like CHANGELOG.md.
 */
export const readsAsLesson = (files, path) => /^---\s*^## *(?:Game )?Content\s*$/m.test(withoutCode(asciiText(files, path)));
/**
 * Whether a file is a note such as CHANGELOG.md, and not a lesson. Call this only for files in the
 * root or the working folder.
 */
export function isNote(files, path) {
    const name = nameOf(path);
    const isNamedSo = REPOSITORY_DOCUMENT.test(name) ||
        CAPITALISED_DOCUMENT.test(name) ||
        (IN_CAPITALS.test(name) && !files.isGlossary && !hasFrontMatter(files, path));
    return isNamedSo && !readsAsLesson(files, path);
}
