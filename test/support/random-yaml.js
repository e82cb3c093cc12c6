const KEYS = ['author', 'type', 'links', 'tags', 'a.b', 'c-d', 'x', 'y', 'z', '0', '12', "'1'"];
const ODD_KEYS = ['01', 'True', 'null', '<<', 'a b', '"q"', '? a', 'toString', "'__proto__'", ''];
const VALUES = ['enki', 'two words', "it's", "'it''s'", '"a: b"', '7', 'true', 'null', '[]', 'é'];
const ODD_VALUES = [
  ...['1.5', '007', '0x1f', '0o7', '0b1', '1e3', '1E3', '1_0', '3d', '1-2', '2020-01-02', '1 2'],
  ...['-1', '~', 'NULL', 'False', 'a: b', 'a:b', 'a:', 'a #b', 'a#b', '#c', "'a' #b", "'a", "''"],
  ...['"a\\n"', '{}', '[a]', 'a]', 'a, b', '&a b', '*a', '!!str 1', '- a', '-', '---', '|+', '>2'],
  ...['\u00a0a', 'a\u00a0', 'a\tb', '\u{1f600}', 'a\u0085', '\ufeff', '/a', '(a)', '%a', '', ' '],
];
const TEXT_LINES = [
  'text',
  'more text ',
  '# no comment',
  'a: b',
  '- c',
  '',
  '',
  ' ',
  '  in',
  '---',
];

/** YAML in the usual shapes, with odd values and typos of indentation here and there. */
export function randomYaml(dice) {
  const usually = (common, odd) => dice.pick(dice.below(12) === 0 ? odd : common);
  const lines = [];

  function addValue(lead, indent, depth) {
    const kind = dice.below(depth > 2 ? 7 : 10);
    const inner = indent + usually([1, 2, 2, 4], [0]);
    if (kind < 5) return lines.push(`${lead} ${usually(VALUES, ODD_VALUES)}`);
    lines.push(kind < 7 ? `${lead} ${dice.pick(['|', '|-', '>', '>-'])}` : lead);
    if (kind === 7) return addMap(' '.repeat(inner), inner, depth + 1);
    const pad = ' '.repeat(kind === 8 ? indent : inner);
    for (let count = dice.below(4); count > 0; count--) {
      if (kind < 7) lines.push(pad + usually(['text', dice.pick(TEXT_LINES)], TEXT_LINES));
      else if (dice.below(4) === 0) addMap(`${pad}- `, pad.length + 2, depth + 1);
      else addValue(`${pad}-`, pad.length, depth + 1);
    }
  }

  function addMap(lead, indent, depth) {
    for (let count = 1 + dice.below(3); count > 0; count--) {
      addValue(`${lead}${usually(KEYS, ODD_KEYS)}:`, indent, depth);
      lead = ' '.repeat(indent);
    }
  }

  addMap('', 0, 0);
  const typos = [
    (line) => ` ${line}`,
    (line) => line.slice(1),
    (line) => `${line}  `,
    (line) => `${line}\n${' '.repeat(dice.below(6))}${dice.pick(['', '', '# note', 'more'])}`,
  ];
  const text = lines.map((line) => usually([line], [dice.pick(typos)(line)])).join('\n');
  return text + usually(['\n'], ['', '\n\n']);
}
