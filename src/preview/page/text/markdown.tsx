import { toJsxRuntime, type Options } from 'hast-util-to-jsx-runtime';
import type { VNode } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { Fragment, jsx, jsxs } from 'preact/jsx-runtime';
import { FileContext } from './contexts.js';
import {
  FootnoteReference,
  Gap,
  HighHeading,
  Image,
  Link,
  NumberedList,
  Pre,
  Table,
} from './elements.js';
import type { Snippet } from './parse.js';
import { useParsed } from './use-parsed.js';

const RUNTIME = {
  Fragment,
  jsx,
  jsxs,
  elementAttributeNameCase: 'html',
  components: {
    a: Link,
    h1: HighHeading,
    h2: HighHeading,
    img: Image,
    ol: NumberedList,
    pre: Pre,
    table: Table,
    'x-gap': Gap,
    'x-note': FootnoteReference,
  },
} as Options;

export function Text({ kind, parts, language }: Snippet): VNode {
  const file = useContext(FileContext);
  const children = useParsed({ kind, parts, language: language ?? file.language });
  return useMemo(() => toJsxRuntime({ type: 'root', children }, RUNTIME) as VNode, [children]);
}

export const Markdown = ({ text }: { text: string }): VNode => (
  <div class="prose">
    <Text kind="blocks" parts={[text]} />
  </div>
);

export const Inline = ({ text }: { text: string }): VNode => <Text kind="inline" parts={[text]} />;
