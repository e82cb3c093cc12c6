import type { ComponentChildren, VNode } from 'preact';

interface SectionProps {
  name: string;
  /** Controls that are drawn beside the heading. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export const Section = ({ name, tools, children }: SectionProps): VNode => (
  <section class="section" aria-label={name}>
    <div class="section-head">
      <h2 class="eyebrow">{name}</h2>
      {tools}
    </div>
    {children}
  </section>
);
