import type { VNode } from 'preact';
import type { GlossaryEntry } from '../../../compile/json.js';
import { Inline, Markdown } from '../text/markdown.js';

export const Entry = ({ entry }: { entry: GlossaryEntry }): VNode => (
  <>
    <header class="headline">
      <p class="eyebrow">Glossary</p>
      <h1>
        <Inline text={entry.headline} />
      </h1>
    </header>
    <section class="section first" aria-label="Content">
      <h2 class="unseen">Content</h2>
      <Markdown text={entry.content} />
    </section>
  </>
);
