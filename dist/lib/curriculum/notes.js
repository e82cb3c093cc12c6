/** Markdown that is written for the people and tools around a curriculum, and is no lesson. */
import { withoutFencedCode } from '../lesson/markdown/fence.js';
import { nameOf } from '../text/paths.js';
import { FileSource } from './file-source.js';
const REPOSITORY_DOCUMENT = /^(?:change-?log|changes|licen[cs]e(?:[-_.](?:mit|apache|bsd|gpl|cc|code|content).*)?|copying|notice|authors|contributors|contributing|maintainers|code[-_]of[-_]conduct|governance|(?:issue|pull[-_]request)[-_]template|readme[._-][a-z]{2}(?:[-_][a-z]+)?)\.md$/i;
/** In any other letter case these may well be glossary entries. */
const CAPITALISED_DOCUMENT = /^(?:SECURITY|SUPPORT|HISTORY|NEWS|TODO|ROADMAP|RELEASES?|RELEASING|CREDITS|FUNDING|CITATION|CODEOWNERS|INSTALL|UPGRADING|DEVELOPMENT|DEVELOPERS|ARCHITECTURE|ACKNOWLEDGE?MENTS|STYLE_?GUIDE|FAQ|AGENTS)\.(?:md|MD)$/;
/** Such as NOTES.md or AGENTS.local.md. A README is told by its content. */
const IN_CAPITALS = /^(?!README\.(?:md|MD)$)[A-Z][A-Z_-]+(?:\.[a-z]+)?\.(?:md|MD)$/;
function asciiText(files, path) {
    const contents = files.entry(path) && files.read(path);
    return contents && 'text' in contents
        ? contents.text.replace(/[^\t-~]/g, '')
        : (contents?.ascii ?? '');
}
export const hasFrontMatter = (files, path) => /^\s*---/.test(asciiText(files, path));
/** A guide for authors is likely to show a whole lesson in a code block. */
const withoutCode = (text) => withoutFencedCode(text.split(/\r\n?|\n/)).join('\n');
/** A lesson may have any name, so what a file holds has the last word. */
export const readsAsLesson = (files, path) => /^---\s*^## *(?:Game )?Content\s*$/m.test(withoutCode(asciiText(files, path)));
/** For a file in the root, or in the folder that a user takes for it. */
export function isNote(files, path) {
    const name = nameOf(path);
    const isNamedSo = REPOSITORY_DOCUMENT.test(name) ||
        CAPITALISED_DOCUMENT.test(name) ||
        (IN_CAPITALS.test(name) && !files.isGlossary && !hasFrontMatter(files, path));
    return isNamedSo && !readsAsLesson(files, path);
}
