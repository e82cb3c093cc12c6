import { isBlank, replaceLine } from '../../lesson/source.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { findSectionOpening, firstLine, htmlEnd } from '../support/markdown.js';
import { quote } from '../../text/words.js';
function closeComment(source, block) {
    let last = block.line;
    while (last < block.endLine && !isBlank(source.line(last + 1)))
        last++;
    return replaceLine(last, `${source
        .line(last)
        .trimEnd()
        .replace(/ ?(?:->|--)$/, '')} -->`);
}
export const htmlUnclosed = {
    name: 'html-unclosed',
    summary: 'HTML that is never closed',
    severity: 'error',
    reshapes: true,
    fixes: { unsafe: 'Closes a comment at the end of its paragraph.' },
    kinds: MARKDOWN_KINDS,
    reason: 'A line that starts with `<!--`, `<?`, `<script>`, `<style>`, `<pre>` or `<textarea>` opens HTML that runs until it is closed, over any section below. Where it swallows no section this is a warning.',
    example: inContent('<!-- say more here\n\n---\n\n## Exercise\n\nBuild a queue.', '<!-- say more here -->\n\n---\n\n## Exercise\n\nBuild a queue.'),
    check(document, context) {
        const { source } = document;
        for (const block of document.blocks) {
            const end = htmlEnd(source, block);
            if (!end || block.line === block.endLine)
                continue;
            const opener = /<[^\s>]{1,9}>?/.exec(source.line(block.line))?.[0] ?? '<';
            const closed = end.test(source.line(block.endLine));
            const section = findSectionOpening(source, block.line + 1, block.endLine);
            // A section that is commented out on purpose is fine.
            const isComment = opener.startsWith('<!--') && !source.slice(block.line + 1, block.endLine).includes('<!--');
            if (section ? closed && isComment : closed || document.readingAt(block.line) === 'game')
                continue;
            context.report({
                at: firstLine(source, block),
                message: `${quote(opener)} opens HTML that swallows ${section ? `the ${section.name} section` : 'the rest of the file'}. Close it, or put it in a code block.`,
                severity: section ? 'error' : 'warning',
                unsafeFix: opener.startsWith('<!--') ? [closeComment(source, block)] : undefined,
                repair: [replaceLine(block.line, source.line(block.line).replace('<', '\\<'))],
            });
        }
    },
};
