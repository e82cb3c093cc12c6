/** How much of the list stays in view above and below the row. */
const MARGIN = 64;

/**
 * Scrolls the file list just far enough to show a row. After `scrollIntoView`, Chromium would start
 * the next Tab at that row, past the button that skips the list.
 */
export function reveal(row: Element | null): void {
  const list = row?.closest('.tree');
  if (!row || !list) return;
  const [inner, outer] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  const above = outer.top + MARGIN - inner.top;
  const below = inner.bottom + MARGIN - outer.bottom;
  if (above > 0) list.scrollTop -= above;
  else if (below > 0) list.scrollTop += below;
}
