/** Detects moved files, by pairing each removed file with an added file that has similar content. */
import { likeness, Pairing, wordsOf } from '../text/likeness.js';
import { nameOf, parentOf } from '../text/paths.js';
import { documentOf } from './found.js';
/**
 * The share of word pairs (two consecutive words) that a removed and an added file must have in common to
 * count as one moved file. If they have the same slug or title, `LEAST_LIKENESS_BY_NAME` is enough.
 */
const LEAST_LIKENESS = 0.6;
const LEAST_LIKENESS_BY_NAME = 0.3;
/** The name that manifests and links know a file by. */
export const slugOf = ({ kind, path }) => kind === 'manifest' ? nameOf(parentOf(path)) : nameOf(path).slice(0, -'.md'.length);
/**
 * The text by which a moved file is recognised. Front matter and section headings are alike in most lessons,
 * so they are left out.
 */
function ownText(version) {
    const document = documentOf(version);
    const lines = document?.source.lines.slice(version.kind === 'lesson' ? document.bodyLine : 0) ?? [];
    return lines.filter((line) => !line.startsWith('## ')).join('\n');
}
export function pairMoves(removed, added) {
    const cache = new Map();
    function wordPairsOf(version) {
        if (!cache.has(version)) {
            const words = wordsOf(ownText(version));
            cache.set(version, new Set(words.map((word, index) => `${words[index - 1]} ${word}`)));
        }
        return cache.get(version);
    }
    const atLeast = (least) => (a, b) => {
        const score = likeness(wordPairsOf(a), wordPairsOf(b));
        // If the added file has an error, we prefer to pair it with a removed file that compiled. Pairing it
        // with a similar file that was already broken would make a new error look like an old one.
        return score < least ? 0 : score + Number(a.json !== undefined && b.json === undefined);
    };
    // Files that do not compile have no JSON, and must not all count as equal, so the path stands in for their content.
    const contentOf = ({ json, path }) => json ?? path;
    return new Pairing(removed, added)
        .byKey((each) => [contentOf(each), slugOf(each)])
        .byKey(contentOf)
        .byScore(atLeast(LEAST_LIKENESS_BY_NAME), (each) => [each.kind, slugOf(each)])
        .byScore(atLeast(LEAST_LIKENESS_BY_NAME), ({ kind, title }) => [kind, title])
        .byScore(atLeast(LEAST_LIKENESS), ({ kind }) => kind);
}
