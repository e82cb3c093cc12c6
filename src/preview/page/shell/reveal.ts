/**
 * Scrolls the file list just far enough to show a row. It avoids `scrollIntoView`, because Chromium would
 * then start the next Tab press from that row, and the user would miss the button that skips the list.
 */
export function reveal(row: Element | null): void {
  const list = row?.closest('.tree');
  if (!row || !list) return;
  const [inner, outer] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  const margin = parseFloat(getComputedStyle(list).scrollPaddingTop);
  const above = outer.top + margin - inner.top;
  const below = inner.bottom + margin - outer.bottom;
  if (above > 0) list.scrollTop -= above;
  else if (below > 0) list.scrollTop += below;
}
