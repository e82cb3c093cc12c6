import { withoutComments } from '../lesson/comments.js';
import { gameOf } from '../lesson/game/read.js';
import { GAP } from '../lesson/grammar.js';
import { withLinks } from '../lesson/links.js';
import { manifestData } from '../lesson/manifest.js';
import { headingText, itemText } from '../lesson/markdown/block-text.js';
import * as compilers from './compilers.js';
import { gameJson } from './game.js';
/** Compiles a document that the rules found no error in. Its text is the author's own lines. */
export function compileDocument(written, format) {
    const document = withoutComments(written);
    const context = { texts: new SourceTexts(document), format };
    switch (document.kind) {
        case 'lesson':
            return lesson(document, context);
        case 'manifest':
            return { metadata: manifestData(document.yaml) };
        case 'glossary':
            return compilers.glossary(document.blocks, context);
        case 'question': {
            const question = document.questions[0];
            const key = question.name.toLowerCase();
            return { [key]: compilers.question(questionParts(question), key, context) };
        }
    }
}
function lesson(document, context) {
    const { preamble, sections } = document.outline;
    const json = {
        metadata: withLinks(document.yaml.data),
        headline: compilers.headline(preamble[0], context),
    };
    for (const { name, heading, blocks } of sections) {
        const question = () => questionParts(document.questions.find((found) => found.heading === heading));
        const [key, value] = compilers.section({ name: name, blocks, question }, context);
        json[key] = value;
        const game = key === 'gameContent' && context.format === 'structured' && gameOf(document);
        if (game)
            json.game = gameJson(game);
    }
    return json;
}
function questionParts({ blocks, headline, asked, answers, gaps, }) {
    const marked = [];
    for (let index = 0; index < answers.length; index++)
        marked.push({ item: answers[index], correct: index < gaps.length });
    return { blocks, asked: blocks.slice(0, -1).concat(asked), answers: marked, headline };
}
/** Whether nothing but blank lines stands between two blocks. */
const runsOn = (source, above, below) => source.nextFilled(above.endLine) >= below.line;
class SourceTexts {
    document;
    source;
    constructor(document) {
        this.document = document;
        this.source = document.source;
    }
    blocks(nodes) {
        const { source } = this;
        if (nodes.length === 0)
            return '';
        for (let index = 1; index < nodes.length; index++)
            if (!runsOn(source, nodes[index - 1], nodes[index]))
                return this.cut(nodes, [])[0];
        return `${source.slice(nodes[0].line, nodes[nodes.length - 1].endLine)}\n`;
    }
    parts(nodes) {
        return this.cut(nodes, this.document.questions.flatMap(({ gaps }) => gaps));
    }
    /** The text of some blocks, cut at those of the gaps that lie in them. */
    cut(nodes, gaps) {
        const { text } = this.source;
        const parts = [];
        let part = '';
        let next = 0;
        this.stretches(nodes).forEach(({ start, end }, index) => {
            // A block that is left out, such as a Quiz's headline, gives way to one blank line.
            if (index > 0)
                part += '\n';
            let from = start;
            for (; next < gaps.length && gaps[next] < end; next++) {
                if (gaps[next] < start)
                    continue;
                parts.push(part + text.slice(from, gaps[next]));
                part = '';
                from = gaps[next] + GAP.length;
            }
            part += `${text.slice(from, end)}\n`;
        });
        parts.push(part);
        return parts;
    }
    /** The ranges of the blocks that run on. */
    stretches(nodes) {
        const { source } = this;
        const ranges = [];
        nodes.forEach((node, index) => {
            const end = source.lineEnd(node.endLine);
            if (index > 0 && runsOn(source, nodes[index - 1], node))
                ranges.at(-1).end = end;
            else
                ranges.push({ start: source.offset(node.line), end });
        });
        return ranges;
    }
    heading(node) {
        return headingText(this.source, node);
    }
    answer(item) {
        return itemText(this.source, item);
    }
}
