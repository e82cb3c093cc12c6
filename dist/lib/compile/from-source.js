import { withoutComments } from '../lesson/comments.js';
import { gameOf } from '../lesson/game/read.js';
import { withLinks } from '../lesson/links.js';
import { manifestData } from '../lesson/manifest.js';
import { headingText } from '../lesson/markdown/block-text.js';
import { cutAtGaps } from '../lesson/markdown/cut.js';
import * as compilers from './compilers.js';
import { gameJson } from './game.js';
/**
 * Compiles a document in which the rules found no error. The text in the JSON is copied from the
 * author's lines.
 */
export function compileDocument(written, format) {
    const document = withoutComments(written);
    const context = { texts: sourceTexts(document), format };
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
            return { [key]: compilers.question(questionParts(question), context) };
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
function questionParts({ blocks, headline, prompt, answers, }) {
    return { blocks, asked: prompt, answers, headline };
}
const sourceTexts = ({ source, questions }) => ({
    blocks: (blocks) => cutAtGaps(source, blocks, [])[0],
    parts: (blocks) => cutAtGaps(source, blocks, questions.flatMap(({ gaps }) => gaps)),
    heading: (block) => headingText(source, block),
});
