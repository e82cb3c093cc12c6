/** Markdown that is written for the people and tools around a curriculum, and is no lesson. */
import { withoutFencedCode } from '../lesson/markdown/fence.js';
import type { Disk } from './disk.js';

const REPOSITORY_DOCUMENT =
  /^(?:change-?log|changes|licen[cs]e(?:[-_.](?:mit|apache|bsd|gpl|cc|code|content).*)?|copying|notice|authors|contributors|contributing|maintainers|code[-_]of[-_]conduct|governance|(?:issue|pull[-_]request)[-_]template|readme[._-][a-z]{2}(?:[-_][a-z]+)?)\.md$/i;
/** In any other letter case these may well be glossary entries. */
const CAPITALISED_DOCUMENT =
  /^(?:SECURITY|SUPPORT|HISTORY|NEWS|TODO|ROADMAP|RELEASES?|RELEASING|CREDITS|FUNDING|CITATION|CODEOWNERS|INSTALL|UPGRADING|DEVELOPMENT|DEVELOPERS|ARCHITECTURE|ACKNOWLEDGE?MENTS|STYLE_?GUIDE|FAQ|AGENTS)\.(?:md|MD)$/;
/** Such as NOTES.md or AGENTS.local.md. A README is told by its content. */
const IN_CAPITALS = /^(?!README\.(?:md|MD)$)[A-Z][A-Z_-]+(?:\.[a-z]+)?\.(?:md|MD)$/;

/** The marks of a file are ASCII, which shows through any encoding once the rest is gone. */
export const asciiOf = (bytes: Buffer, length?: number): string =>
  bytes.toString('latin1', 0, length).replace(/[^\t-~]/g, '');

function asciiText(disk: Disk, path: string): string {
  const contents = disk.entry(path) && disk.read(path);
  return contents && 'bytes' in contents ? asciiOf(contents.bytes) : '';
}

export const hasFrontMatter = (disk: Disk, path: string): boolean =>
  /^\s*---/.test(asciiText(disk, path));

/** A guide for authors is likely to show a whole lesson in a code block. */
const withoutCode = (text: string): string => withoutFencedCode(text.split(/\r\n?|\n/)).join('\n');

/** A lesson may have any name, so what a file holds has the last word. */
export const readsAsLesson = (disk: Disk, path: string): boolean =>
  /^---\s*^## *(?:Game )?Content\s*$/m.test(withoutCode(asciiText(disk, path)));

export function isRootNote(disk: Disk, path: string): boolean {
  if (path.includes('/')) return false;
  const isNote =
    REPOSITORY_DOCUMENT.test(path) ||
    CAPITALISED_DOCUMENT.test(path) ||
    (IN_CAPITALS.test(path) && !disk.isGlossary && !hasFrontMatter(disk, path));
  return isNote && !readsAsLesson(disk, path);
}
