/** Each part whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export function repeats<T extends { text: string }>(parts: T[]): { first: T; again: T }[] {
  const firsts = new Map<string, T>();
  return parts.flatMap((again) => {
    const first = firsts.get(again.text);
    if (!first && again.text !== '') firsts.set(again.text, again);
    return first ? [{ first, again }] : [];
  });
}
