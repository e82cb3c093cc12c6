/**
 * Adds the gap `???` to remark-parse's syntax, so that each gap has an exact position and an
 * escaped `\???` is not a gap.
 */
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Code, Extension as SyntaxExtension, State } from 'micromark-util-types';
import { GAP } from '../grammar.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    questionGap: 'questionGap';
  }
}

const QUESTION_MARK = 63;

export const gapSyntax: SyntaxExtension = {
  text: {
    [QUESTION_MARK]: {
      name: 'questionGap',
      tokenize(effects, ok, nok) {
        let marks = 0;
        return function mark(code: Code): State | undefined {
          if (code !== QUESTION_MARK) return nok(code);
          if (marks === 0) effects.enter('questionGap');
          effects.consume(code);
          if (++marks < GAP.length) return mark;
          effects.exit('questionGap');
          return ok;
        };
      },
    },
  },
};

export const gapFromMarkdown: TreeExtension = {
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
