import MarkdownIt from 'markdown-it';

// A renderer that shares no code with the product or with the published compiler.
const markdown = new MarkdownIt({ html: true, linkify: true });
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: true });

/** HTML with bare URLs linked, and without list tightness or white space outside code. */
function render(text) {
  const tokens = markdown.parse(text, {});
  for (const token of tokens) token.hidden = false;
  return markdown.renderer
    .render(tokens, markdown.options, {})
    .split(/(<code[^>]*>[^]*?<\/code>)/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/\s+/g, '')))
    .join('');
}

const isObject = (value) => typeof value === 'object' && value !== null;

/** The dotted paths at which two outputs differ. Metadata must be equal; other text must render the same. */
export function differences(ours, theirs, path = '') {
  if (isObject(ours) && isObject(theirs) && Array.isArray(ours) === Array.isArray(theirs)) {
    const keys = new Set([...Object.keys(ours), ...Object.keys(theirs)]);
    return [...keys].flatMap((key) =>
      differences(ours[key], theirs[key], path ? `${path}.${key}` : key),
    );
  }
  if (ours === theirs) return [];
  const isMarkdown =
    typeof ours === 'string' && typeof theirs === 'string' && !path.startsWith('metadata');
  return isMarkdown && render(ours) === render(theirs) ? [] : [path];
}
