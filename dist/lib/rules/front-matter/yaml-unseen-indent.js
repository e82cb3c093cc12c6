import { replaceLine } from '../../lesson/source.js';
import { scalarsUnder, styleOf } from '../metadata/yaml-values.js';
import { YAML_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
import { nameLookAlike, ODD_SPACES } from '../support/look-alikes.js';
const ANY = new RegExp(`[${ODD_SPACES}]`);
const LEAD = new RegExp(`^[ ${ODD_SPACES}]+(?=- |[\\w-]+:(?:\\s|$))`);
const NO_WIDTH = /[\u200b\u2060\ufeff]/g;
const BLOCK_TEXT = /^( *).*[:-] +[|>][-+\d]*\s*(?:#.*)?$/;
const lesson = (indent) => () => ({
    'lesson.md': LESSON.replace('enki', `enki\ntags:\n${indent}- queues`),
});
export const yamlUnseenIndent = {
    name: 'yaml-unseen-indent',
    severity: 'error',
    kinds: YAML_KINDS,
    fixes: { safe: 'Indents with plain spaces.' },
    reason: 'Text pasted from a web page may be indented with non-breaking spaces. To YAML they are letters, so the line becomes a key of its own and the key above is left empty.',
    example: {
        wrong: described('A list item indented with two non-breaking spaces (U+00A0).', lesson('\u00a0\u00a0')),
        right: described('The same item indented with two plain spaces.', lesson('  ')),
    },
    onlyIf: ({ yaml }) => ANY.test(yaml?.text ?? ''),
    check({ source, yaml }, context) {
        if (!yaml)
            return;
        const edits = [];
        const quoted = yaml.fault
            ? []
            : scalarsUnder(yaml.layout.root).filter(({ place }) => /['"]/.test(styleOf(source, place)));
        const isInQuotes = (offset) => quoted.some(({ place: { range } }) => range.start < offset && offset < range.end);
        /** Text under `>-` or `|` that is indented past this may start with anything. */
        let textIndent = Infinity;
        for (let line = yaml.fences.open + 1; line < yaml.fences.close; line++) {
            const text = source.line(line);
            if (text === '' || text.search(/[^ ]/) > textIndent)
                continue;
            textIndent = BLOCK_TEXT.exec(text)?.[1]?.length ?? Infinity;
            const lead = LEAD.exec(text)?.[0];
            if (!lead || !ANY.test(lead) || isInQuotes(source.offset(line)))
                continue;
            const indent = ' '.repeat(lead.replace(NO_WIDTH, '').length);
            edits.push(replaceLine(line, indent + text.slice(lead.length)));
        }
        const first = edits[0]?.line;
        if (first === undefined)
            return;
        const others = edits.length > 1 ? `, here and on ${edits.length - 1} more below` : '';
        context.report({
            at: { start: source.offset(first), end: source.lineEnd(first) },
            message: `This line is indented with ${nameLookAlike(source.line(first))}, which does not indent YAML. Type plain spaces${others}.`,
            fix: edits,
        });
    },
};
