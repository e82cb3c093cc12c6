/** Each item whose text an earlier one has, with the first that has it. Empty text repeats nothing. */
export function repeats(items, textOf) {
    const firsts = new Map();
    const found = [];
    items.forEach((again, index) => {
        const text = textOf(again);
        const first = firsts.get(text);
        if (first)
            found.push({ first, again, index });
        else if (text !== '')
            firsts.set(text, again);
    });
    return found;
}
