interface Repeat<T> {
  first: T;
  again: T;
  index: number;
}

/** Each item whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export function repeats<T>(items: T[], textOf: (item: T) => string): Repeat<T>[] {
  const firsts = new Map<string, T>();
  const found: Repeat<T>[] = [];
  items.forEach((again, index) => {
    const text = textOf(again);
    const first = firsts.get(text);
    if (first) found.push({ first, again, index });
    else if (text !== '') firsts.set(text, again);
  });
  return found;
}
