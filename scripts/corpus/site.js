import { parse } from '../../dist/lib/index.js';

export const firstLine = (node) => node.position.start.line - 1;
export const lastLine = (node) => node.position.end.line - 1;

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

/** Where the parts of a valid lesson stand, by remark-parse and not by the scanner that the rules use. Lines count from 0. */
export class Site {
  constructor(text) {
    const plain = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
    const [yaml, headline, ...sections] = parse(plain).children;
    this.lines = plain.split('\n');
    this.open = firstLine(yaml);
    this.close = lastLine(yaml);
    this.headline = firstLine(headline);
    this.sections = sections.map((node) => {
      const rule = firstLine(node);
      return {
        ...node,
        rule,
        heading: this.lines.findIndex((line, index) => index > rule && line.trim() !== ''),
        last: lastLine(node),
        gaps: descendants(node).filter(({ type }) => type === 'questionGap'),
        answers: node.children.find(({ answers }) => answers)?.children ?? [],
        fences: node.children.filter(
          (child) => /code$/i.test(child.type) && this.lines[firstLine(child)].startsWith('```'),
        ),
      };
    });
    this.questions = this.sections.filter(({ question }) => question);
    this.content = this.named('Content');
    this.footnotes = this.linesIn(this.named('Footnotes'), /^\[\d+: ?[a-z][^[\]]*\]\s*$/i);
    this.links = this.yamlLines(
      /^ +- '\[[^'[\]]+\]\([^'()]+\)\{(?:website|article|documentation|video)\}'$/,
    );
  }

  named(name) {
    return this.sections.find((section) => section.name === name);
  }

  linesIn(section, pattern) {
    return section ? this.#matching(section.heading + 1, section.last, pattern) : [];
  }

  yamlLines(pattern) {
    return this.#matching(this.open + 1, this.close - 1, pattern);
  }

  #matching(first, last, pattern) {
    return this.lines.flatMap((line, index) =>
      index >= first && index <= last && pattern.test(line) ? [index] : [],
    );
  }
}
