/** Each item whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export function repeats<T>(
  items: T[],
  textOf: (item: T) => string,
): { first: T; again: T; index: number }[] {
  const firsts = new Map<string, T>();
  return items.flatMap((again, index) => {
    const text = textOf(again);
    const first = firsts.get(text);
    if (!first && text !== '') firsts.set(text, again);
    return first ? [{ first, again, index }] : [];
  });
}
