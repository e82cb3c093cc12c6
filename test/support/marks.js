const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

/** What is wrong with how one change is shown: its marked lines, and its brief form. */
export function faultsOfShown(lines, { replacements = [], removedWords, addedWords }) {
  const marks = lines.flat().filter(Array.isArray);
  const isVisible = (pair) =>
    pair.some(Boolean) && pair.every((text) => !text || VISIBLE.test(text));
  const isScrap = (text) => /\n|```|^(?:#+|>|-|\d+\.) /.test(text) || text.split(/\s+/).length > 6;
  return Object.entries({
    'nothing is marked': marks.length === 0,
    'a mark cannot be seen': ![...marks, ...replacements].every(isVisible),
    'a line holds a line break': lines.flat(2).some((text) => text.includes('\n')),
    'it is too long': lines.length > 100,
    'a replacement is a scrap': replacements.flat().some(isScrap),
    'a replacement changes nothing': replacements.some(([before, after]) => before === after),
    'it has no brief form': replacements.length === 0 && !(removedWords >= 0 && addedWords >= 0),
    'it has too many replacements': replacements.length > 3,
  }).flatMap(([fault, isFound]) => (isFound ? fault : []));
}
