import { GAP } from '../grammar.js';
const QUESTION_MARK = 63;
export const gapSyntax = {
    text: {
        [QUESTION_MARK]: {
            name: 'questionGap',
            tokenize(effects, ok, nok) {
                let marks = 0;
                return function mark(code) {
                    if (code !== QUESTION_MARK)
                        return nok(code);
                    if (marks === 0)
                        effects.enter('questionGap');
                    effects.consume(code);
                    if (++marks < GAP.length)
                        return mark;
                    effects.exit('questionGap');
                    return ok;
                };
            },
        },
    },
};
export const gapFromMarkdown = {
    enter: {
        questionGap(token) {
            this.enter({ type: 'questionGap', value: GAP }, token);
        },
    },
    exit: {
        questionGap(token) {
            this.exit(token);
        },
    },
};
