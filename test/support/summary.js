/** A job summary or a comment as its reader sees it. */
import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true });

export const renderedSummary = (text) =>
  `<!doctype html><meta charset="utf-8">\n${markdown.render(text)}`;

const textLines = (html) =>
  markdown.utils
    .unescapeAll(
      html
        .replace(/\n(?=<t[dh])/g, ' ')
        .replace(/<del>/g, '[-')
        .replace(/<\/del>/g, '-]')
        .replace(/<ins>/g, '{+')
        .replace(/<\/ins>/g, '+}')
        .replace(/<[^>]*>/g, ''),
    )
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** The lines of text with every fold open. Struck-out words read `[-so-]`, and new ones `{+so+}`. */
export const allLines = (text) => textLines(markdown.render(text));

/** The lines of text with every fold closed. */
export function visibleLines(text) {
  const innermostFold = /<details><summary>(.*?)<\/summary>(?:(?!<details>)[^])*?<\/details>/g;
  let html = markdown.render(text);
  while (html.includes('<details>')) html = html.replace(innermostFold, '$1\n');
  return textLines(html);
}
