import { isHeading, isSectionName } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { perDocument } from '../support/markdown.js';
/** Usual is: a headline, and then known sections, each once, with text and no divider or # in it. */
export const hasUnusualOutline = perDocument(({ source, blocks, outline }) => {
    const { preamble, sections } = outline;
    if (preamble.length !== 1 || sections.length === 0)
        return true;
    if (!isHeading(preamble[0], 1) || headingText(source, preamble[0]) === '')
        return true;
    for (let index = 0; index < sections.length; index++) {
        const section = sections[index];
        if (section.blocks.length === 0 || !isSectionName(section.name))
            return true;
        for (let above = 0; above < index; above++)
            if (sections[above].name === section.name)
                return true;
    }
    let dividers = 0;
    for (let index = 1; index < blocks.length; index++) {
        const { type, depth } = blocks[index];
        if (depth === 1)
            return true;
        if (type === 'thematicBreak')
            dividers++;
    }
    return dividers > sections.length;
});
