import { LIMITS } from '../limits.js';
import { type Block, makeBlock } from './block.js';
import type { Cursor } from './cursor.js';
import { LIST_MARKER, THEMATIC_BREAK } from './syntax.js';

const GREATER_THAN = 62;
/**
 * A fast path for the common list item: a bullet, a space and text. Such a line needs no more checks,
 * because it cannot be a divider like `- - -`, and it can start a list even directly under a paragraph.
 */
const PLAIN_ITEM = /[-+*] [^-* \t]/y;

interface Container {
  /** The block of the whole list or quote. */
  block: Block;
  /** The block that receives new children: the list's last item, or the quote itself. */
  holder: Block;
  /** The last character of a list's marker; empty for a quote. */
  marker: string;
  /** The indentation that a line needs in order to continue the current list item. */
  width: number;
  /**
   * The state of the current list item. It is `empty` if no text follows its marker. In CommonMark,
   * a blank line directly below an empty item ends that item, so the state becomes `ended`.
   */
  state: 'filled' | 'empty' | 'ended';
}

const mayStartList = (code: number): boolean =>
  code === 45 || code === 42 || code === 43 || (code >= 48 && code <= 57);

/** The lists and quotes that are open at the current line. */
export class Containers {
  readonly blocks: Block[] = [];
  private readonly stack: Container[] = [];
  private continued = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly closeLeaf: () => void,
  ) {}

  /**
   * Whether the current line lacks the `>` or the indentation of an open quote or list. CommonMark
   * calls such a line "lazy".
   */
  get lazy(): boolean {
    return this.continued < this.stack.length;
  }

  get areClosed(): boolean {
    return this.stack.length === 0;
  }

  /** The list of blocks to which a new block is added. */
  get siblings(): Block[] {
    const { stack } = this;
    return stack.length > 0 ? stack[stack.length - 1]!.holder.children : this.blocks;
  }

  /**
   * Moves the cursor past the `>` characters and the indentation that keep this line inside the
   * open quotes and lists.
   */
  continue(line: number): void {
    const { cursor, stack } = this;
    for (this.continued = 0; this.continued < stack.length; this.continued++) {
      const container = stack[this.continued]!;
      if (container.marker === '') {
        if (!this.takeQuoteMarker()) return;
        this.extend(line, this.continued + 1);
      } else if (cursor.blank) {
        if (container.state === 'empty') container.state = 'ended';
      } else if (container.state !== 'ended' && cursor.indent >= container.width) {
        container.state = 'filled';
        cursor.skipIndent(container.width);
      } else {
        const marker = this.listMarker(false);
        if (!marker?.endsWith(container.marker)) return;
        this.continued++;
        this.closeUncontinued();
        this.startItem(container, marker, line);
        return;
      }
    }
  }

  /**
   * Opens the lists and quotes that start on this line. Nesting stops one level past the limit,
   * which is enough for the rule `nesting-depth` to report it.
   */
  open(line: number, interrupting: boolean): void {
    while (this.continued <= LIMITS.nesting) {
      const column = this.cursor.next;
      const marker = this.takeQuoteMarker() ? '' : this.listMarker(interrupting);
      if (marker === undefined) return;
      this.closeUncontinued();
      const block = makeBlock(marker ? 'list' : 'blockquote', line, column);
      block.ordered = marker.length > 1;
      this.siblings.push(block);
      const container: Container = {
        block,
        holder: block,
        marker: marker.slice(-1),
        width: 0,
        state: 'filled',
      };
      this.continued = this.stack.push(container);
      if (marker) this.startItem(container, marker, line);
      else this.extend(line);
    }
  }

  keepOpen(): void {
    this.continued = this.stack.length;
  }

  closeUncontinued(): void {
    this.closeLeaf();
    while (this.stack.length > this.continued) this.stack.pop();
  }

  /** Makes `line` the last line of the outermost `count` containers. */
  extend(line: number, count: number = this.stack.length): void {
    for (let index = 0; index < count; index++) {
      const container = this.stack[index]!;
      container.block.endLine = container.holder.endLine = line;
    }
  }

  private takeQuoteMarker(): boolean {
    const { cursor } = this;
    if (cursor.code !== GREATER_THAN || cursor.indent > 3) return false;
    cursor.skipMarker(1);
    cursor.skipIndent(1);
    return true;
  }

  private listMarker(interrupting: boolean): string | undefined {
    const { cursor } = this;
    if (!mayStartList(cursor.code) || cursor.indent > 3) return undefined;
    if (cursor.sees(PLAIN_ITEM)) return cursor.text[cursor.next];
    const marker = cursor.match(LIST_MARKER)?.[0];
    if (marker === undefined || cursor.sees(THEMATIC_BREAK)) return undefined;
    if (interrupting && !cursor.sees(/(?:[-+*]|1[.)])[ \t]+[^ \t]/y)) return undefined;
    return marker;
  }

  private startItem(container: Container, marker: string, line: number): void {
    const { cursor } = this;
    container.holder = makeBlock('listItem', line, cursor.next);
    container.block.children.push(container.holder);
    const before = cursor.indent;
    cursor.skipMarker(marker.length);
    const after = cursor.blank || cursor.indent > 4 ? 1 : cursor.indent;
    cursor.skipIndent(after);
    container.width = before + marker.length + after;
    container.state = cursor.blank ? 'empty' : 'filled';
    this.extend(line);
  }
}
