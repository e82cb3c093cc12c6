import { TABLE_DELIMITER, tableCells } from '../../lesson/markdown/syntax.js';
import { insertLines, replaceLine, Source } from '../../lesson/source.js';
import { count, quote } from '../../text/words.js';
import { fixWith, MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { perDocument } from '../support/markdown.js';
import { rewrite } from '../support/rewrite.js';
import { wellFormedProse } from './filters.js';
import { passagesOf } from './passages.js';
const CODE = /\\.|(?<!`)(`{1,3})(?!`).{1,300}?(?<!`)\1(?!`)/g;
const BARE_PIPE = /\\.|\|/g;
/** Matches what stands before a row: white space, and the `>` of a block quote. */
const LEAD = /^[\s>]*/;
const escapePipes = (code) => code.replace(BARE_PIPE, (mark) => (mark === '|' ? '\\|' : mark));
function cutRow(text, offset, columns) {
    const from = LEAD.exec(text)[0].length;
    const cells = tableCells(text, from);
    const row = { start: offset, end: offset + text.length };
    const code = [...text.matchAll(CODE)].find(([typed]) => escapePipes(typed) !== typed);
    if (code) {
        const escaped = text.replace(CODE, escapePipes);
        const fits = tableCells(escaped, from).length === columns;
        // If the row has no extra cells and the pipe has a space beside it, the pipe may really
        // separate two cells that each have a stray backtick.
        const mayPartCells = cells.length <= columns && /\s\||\|\s/.test(code[0]);
        const at = { start: offset + code.index, end: offset + code.index + code[0].length };
        return mayPartCells ? undefined : { row, at, escaped, fits };
    }
    const lost = cells.slice(columns).find(({ start, end }) => text.slice(start, end).trim());
    return lost && { row, at: { start: offset + lost.start, end: row.end }, fits: false };
}
function cutRowsIn({ text, offset, leaf }) {
    const rows = text.split('\n');
    const dashes = rows[1]?.replace(LEAD, '') ?? '';
    TABLE_DELIMITER.lastIndex = 0;
    // Paragraphs are checked too, because a pipe in the code of a header row makes Markdown read the
    // whole table as a paragraph.
    if (leaf.type !== 'table' && !TABLE_DELIMITER.test(dashes))
        return [];
    const columns = tableCells(dashes, 0).length;
    return rows.flatMap((row) => {
        const cut = cutRow(row, offset, columns);
        offset += row.length + 1;
        return cut && (cut.escaped || leaf.type === 'table') ? cut : [];
    });
}
/**
 * Returns the lines of the table rows in which a `|` splits a cell by accident. Other rules do not
 * report an unpaired backtick or star on these lines, because the `|` is the real mistake.
 */
export const cutLines = perDocument((document) => new Set(passagesOf(document)
    .flatMap(cutRowsIn)
    .map(({ row }) => document.source.lineAt(row.start))));
/**
 * Reports a table whose row of dashes has more or fewer cells than its header. Markdown reads such
 * a table as a paragraph.
 */
function checkDashes(source, { leaf }, context) {
    const cellsOn = (line) => tableCells(source
        .line(line)
        .slice(line === leaf.line ? leaf.column : 0)
        .replace(LEAD, '')
        .replace(CODE, escapePipes), 0).length;
    for (let line = leaf.line + 1; line <= leaf.endLine; line++) {
        const text = source.line(line);
        TABLE_DELIMITER.lastIndex = LEAD.exec(text)[0].length;
        if (!TABLE_DELIMITER.test(text) || !text.includes('|') || !source.line(line - 1).includes('|'))
            continue;
        const [head, dashes] = [cellsOn(line - 1), cellsOn(line)];
        if (head === dashes)
            continue;
        const blamesHead = line < leaf.endLine && cellsOn(line + 1) === dashes;
        const [here, other] = blamesHead ? [head, dashes] : [dashes, head];
        context.report({
            at: source.lineRange(blamesHead ? line - 1 : line),
            message: `This line has ${count(here, 'cell')} and the one ${blamesHead ? 'below' : 'above'} has ${other}, so none of this is a table. Give both the same number of cells.`,
            unsafeFix: blamesHead
                ? []
                : [replaceLine(line, `${LEAD.exec(text)[0]}|${' --- |'.repeat(head)}`)],
        });
    }
}
function checkTextBelow(source, { leaf }, context) {
    let line = leaf.endLine + 1;
    while (line - 1 > leaf.line + 1 && !source.line(line - 1).includes('|'))
        line--;
    if (line > leaf.endLine)
        return;
    context.report({
        at: source.lineRange(line),
        message: 'With no blank line above it, this text becomes a row of the table. Add a blank line.',
        unsafeFix: [insertLines(line, LEAD.exec(source.line(line))[0].trimEnd())],
    });
}
export const tablePipe = {
    name: 'table-pipe',
    summary: "a | in code that splits a table's cell",
    severity: 'warning',
    kinds: MARKDOWN_KINDS,
    fixes: {
        safe: 'Escapes the pipes in code, where the row then has a cell for each column.',
        unsafe: 'The same if the row then has too few or too many cells, though a pipe may be meant to end a cell. Gives the row of dashes a cell for each column, or puts a blank line under the table.',
    },
    reason: 'In a table, a pipe ends the cell even between backticks. Cells past the last column are not shown. The row of dashes needs a cell for each column, and text right under a table becomes a row.',
    example: inContent('| Sign | Meaning |\n| --- | --- |\n| `a|b` | either |', '| Sign | Meaning |\n| --- | --- |\n| `a\\|b` | either |'),
    skips: wellFormedProse,
    check(document, context) {
        const { source } = document;
        // Passages without a pipe are skipped. That includes a one-column table written without pipes,
        // whose rows cannot be distinguished from text below it.
        const passages = context.passages().filter(({ text }) => text.includes('|'));
        for (const passage of passages) {
            if (passage.leaf.type === 'table')
                checkTextBelow(source, passage, context);
            else
                checkDashes(source, passage, context);
        }
        for (const { row, at, escaped, fits } of passages.flatMap(cutRowsIn)) {
            if (escaped) {
                const message = 'A pipe ends the cell, even in code. Type \\| for it.';
                context.report({ at, message, ...fixWith(rewrite(source, row, escaped), fits) });
                continue;
            }
            const lost = source.text.slice(at.start, at.end).replace(/\|\s*$/, '');
            context.report({
                at,
                message: `${quote(lost.trim())} is past the last column, and is not shown. Type \\| for a pipe that is text, or add a column.`,
            });
        }
    },
};
