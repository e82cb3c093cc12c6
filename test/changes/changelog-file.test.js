import fc from 'fast-check';
import { dayIn, dayLike } from '../../src/report/changelog/days.js';
import { withEntry } from '../../src/report/changelog/insert.js';

const ENTRY = [
  { heading: 'Added', lines: ['[New](1)'] },
  { heading: 'Fixed', lines: ['[Key](1)'] },
];
const NEW_DAY = '### Added\n\n- [New](1)\n\n### Fixed\n\n- [Key](1)\n';
const TOP = '# Log\n\n```md\n## March 1st 2030\n```\n\n## WIP\n\n### Added\n\n- [Soon](0)\n\n';
const OLD = '## August 25th 2025\n\n### Fixed\n\n- [Old](0)\n';

test.each([
  ['August 25th 2025', 'March 2nd 2026'],
  ['Aug 5, 2025', 'Mar 2, 2026'],
  ['05 August 2025', '02 March 2026'],
  ['[2025-08-25]', '[2026-03-02]'],
  ['1.2.0 - 2025-08-25', '2026-03-02'],
])('after the heading "%s", a day is "%s"', (model, expected) => {
  expect(dayLike('2026-03-02', ['WIP', model])).toBe(expected);
  expect(dayIn(expected)).toBe('2026-03-02');
});

test.each([
  ['11', '11th'],
  ['21', '21st'],
  ['23', '23rd'],
])('the day %s is the %s', (day, ordinal) => {
  expect(dayLike(`2026-06-${day}`, ['May 1st 2025'])).toBe(`June ${ordinal} 2026`);
});

test('a new day goes under the fixed sections, and above the older days', () => {
  expect(withEntry(TOP + OLD, ENTRY, '2025-09-01')).toBe(
    `${TOP}## September 1st 2025\n\n${NEW_DAY}\n${OLD}`,
  );
});

test('an older day goes in its place', () => {
  expect(withEntry(OLD, ENTRY, '2025-08-01')).toBe(`${OLD}\n## August 1st 2025\n\n${NEW_DAY}`);
});

test("the same day gets its lines under the file's own headings", () => {
  const older = OLD.replace('25th', '1st');
  expect(withEntry(`${OLD}\n---\n\n${older}`, ENTRY, '2025-08-25')).toBe(
    `${OLD}- [Key](1)\n\n### Added\n\n- [New](1)\n\n---\n\n${older}`,
  );
});

test("it follows the file's bullets, levels, spacing, order and line ends", () => {
  const text = '\ufeff### 2025-01-01\r\n* a\r\n\r\n### 2025-02-01\r\n* b';
  expect(withEntry(text, ENTRY, '2025-03-01')).toBe(
    `${text}\r\n\r\n### 2025-03-01\r\n* [New](1)\r\n* [Key](1)`,
  );
});

test('a file of versions with no dates gets the day above the first version', () => {
  const [top, versions] = ['# Log\n\n## Unreleased\n\n', '## [1.1.0]\n\n- b\n\n## 1.0.0\n\n- a\n'];
  expect(withEntry(top + versions, ENTRY, '2025-03-01')).toBe(
    `${top}## 2025-03-01\n\n${NEW_DAY}\n${versions}`,
  );
});

test('the definitions of links stay at the end', () => {
  const links = '\n[a]: https://example.org\n[b]: https://example.org\n';
  expect(withEntry(OLD + links, ENTRY.slice(1), '2025-08-25')).toBe(`${OLD}- [Key](1)\n${links}`);
});

test('a missing file is started', () => {
  expect(withEntry('', ENTRY, '2025-03-01')).toBe(`# Changelog\n\n## 2025-03-01\n\n${NEW_DAY}`);
});

test('whatever the file holds, every line of it stays, in order', () => {
  const LINES = [
    '',
    '# Log',
    '## WIP',
    '## May 3rd 2025',
    '## 2025-03-01',
    '### Fixed',
    '- a',
    '---',
    '  ',
    'é',
  ];
  const lines = fc.array(fc.tuple(fc.constantFrom(...LINES), fc.constantFrom('\n', '\r\n')), {
    maxLength: 12,
  });
  fc.assert(
    fc.property(lines, fc.constantFrom('2025-03-01', '2025-05-03', '2026-01-01'), (parts, day) => {
      const text = parts.flat().join('');
      const edited = withEntry(text, ENTRY, day);
      const unmatched = text.split(/(?<=\n)/).filter(Boolean);
      for (const line of edited.split(/(?<=\n)/)) if (line === unmatched[0]) unmatched.shift();
      expect(unmatched).toEqual([]);
      expect(edited.match(/\(1\)/g)).toHaveLength(2);
    }),
    { seed: 1, numRuns: 500 },
  );
});
