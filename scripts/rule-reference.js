/** Writes docs/rules.md from the rules in dist/. With --check, it fails if the page is stale. */
import { readFileSync, writeFileSync } from 'node:fs';
import { RULES } from '../dist/lib/rules/all.js';

const PAGE = new URL('../docs/rules.md', import.meta.url);

function show(label, { shown }) {
  if (typeof shown === 'string') return `${label}: ${shown}`;
  const fence = shown.text.includes('```') ? '````' : '```';
  return `${label}:\n\n${fence}${shown.language}\n${shown.text}\n${fence}`;
}

function describe({ name, severity, required, opinion, optIn, fixes = {}, reason, example }) {
  const facts = [
    severity === 'error' ? 'An error.' : 'A warning.',
    ...(required ? ['The config cannot lower it or turn it off.'] : []),
    ...(opinion
      ? ['It needs [a second reader](second-reader.md), and cannot be made an error.']
      : []),
    ...(optIn ? ['It is off unless the config turns it on.'] : []),
  ];
  const parts = [
    facts.join(' '),
    reason,
    ...(fixes.safe ? [`Safe fix: ${fixes.safe}`] : []),
    ...(fixes.unsafe ? [`Unsafe fix: ${fixes.unsafe}`] : []),
    show('Wrong', example.wrong),
    show('Right', example.right),
  ];
  return `## ${name}\n\n${parts.join('\n\n')}\n`;
}

const rules = RULES.toSorted((a, b) => (a.name < b.name ? -1 : 1));
const rows = rules.map(
  ({ name, severity, required, optIn, fixes = {} }) =>
    `| [${name}](#${name}) | ${optIn ? 'off' : severity}${required ? ', always' : ''} | ${Object.keys(fixes).join(', ')} |`,
);
const page = `<!-- Generated from src/rules by "npm run docs". Edit the rules, not this page. -->

# Rules

An error means that the JSON would be wrong or the question cannot be answered, and the file gets no
new JSON. Anything less certain is a warning. The [config](config.md) sets a rule's level, and turns
on those that are off. A comment in a file's front matter [turns a rule off](#rule-comment) there.

A safe fix writes the only thing that the author can have meant, and \`check --fix\` applies it. An
unsafe fix is a guess at what the author meant, and needs \`--unsafe-fixes\` too. A fix that depends on a guess
about an earlier mistake, such as where an open fence ends, is always unsafe. No fix invents words
or deletes a question.

A divider is the \`---\` above a section's heading. [The format](format.md#a-lesson) has the other ways to
write both. In the table, "always" marks an error that the config cannot lower.

| Rule | Level | Fix |
| --- | --- | --- |
${rows.join('\n')}

${rules.map(describe).join('\n')}`;

if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, page);
} else if (readFileSync(PAGE, 'utf8') !== page) {
  console.error('docs/rules.md is stale. Run "npm run docs" and commit it.');
  process.exitCode = 1;
}
