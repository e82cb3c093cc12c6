import type { VNode } from 'preact';
import type {
  Footnote,
  Link as LinkJson,
  Metadata,
  StructuredLesson,
} from '../../../compile/json.js';
import type { SectionKey } from '../../../lesson/grammar.js';
import { starterCodeOf } from '../../../lesson/starter-code.js';
import { Game } from '../play/game.js';
import { Question } from '../play/question.js';
import { Link } from '../text/elements.js';
import { Inline, Markdown, Text } from '../text/markdown.js';
import { textOf } from '../words.js';
import { Section } from './section.js';
import { useSome } from './some.js';

function Footnotes({ items }: { items: Footnote[] }): VNode {
  const [shown, more] = useSome(items);
  return (
    <Section name="Footnotes">
      {shown.map(({ number, name, text }, index) => (
        <div class="footnote" key={index}>
          <h3>
            <span class="number">{number}</span> <Inline text={name} />
          </h3>
          <Markdown text={text} />
        </div>
      ))}
      {more}
    </Section>
  );
}

/** An entry of `links` that could not be parsed stays as typed in the JSON, so it is shown as text. */
function LinkRow({ link }: { link: unknown }): VNode {
  const { name, url, nature } = (link ?? {}) as Partial<LinkJson>;
  if (typeof name !== 'string' || typeof url !== 'string')
    return <li class="as-typed">{textOf(link) ?? JSON.stringify(link)}</li>;
  return (
    <li>
      <Link href={url}>
        <Inline text={name} />
      </Link>
      <span class="hint">
        {[textOf(nature), URL.canParse(url) && new URL(url).hostname].filter(Boolean).join(' · ')}
      </span>
    </li>
  );
}

function Links({ links }: { links: unknown[] }): VNode {
  const [shown, more] = useSome(links);
  return (
    <Section name="Links">
      <ul class="links">
        {shown.map((link, index) => (
          <LinkRow key={index} link={link} />
        ))}
      </ul>
      {more}
    </Section>
  );
}

function Exercise({ text, metadata }: { text: string; metadata: Metadata }): VNode {
  const url = textOf(metadata.link);
  return (
    <Section name="Exercise">
      <Markdown text={text} />
      {url && (
        <ul class="links">
          <LinkRow link={{ name: 'Open the exercise', url, nature: metadata.linkType }} />
        </ul>
      )}
    </Section>
  );
}

/** The views are drawn in this order. A section that is missing here fails the type check. */
const VIEWS: Record<
  SectionKey | 'starterCode' | 'links',
  (lesson: StructuredLesson) => VNode | false | undefined
> = {
  content: ({ content }) =>
    content !== undefined && (
      <section class="section first" aria-label="Content">
        <h2 class="unseen">Content</h2>
        <Markdown text={content} />
      </section>
    ),
  starterCode({ metadata }) {
    const pieces = starterCodeOf(metadata);
    return (
      pieces.length > 0 && (
        <Section name="Starter code">
          <div class="prose">
            {pieces.map(({ code, language }) => (
              <div class="starter" key={language}>
                {language && <p class="hint">{language.toUpperCase()}</p>}
                <Text kind="code" parts={[code.trimEnd()]} language={language} />
              </div>
            ))}
          </div>
        </Section>
      )
    );
  },
  exercise: ({ exercise, metadata }) =>
    exercise && <Exercise text={exercise.question} metadata={metadata} />,
  gameContent: ({ game, gameContent }) =>
    gameContent !== undefined && <Game game={game} typed={gameContent} />,
  footnotes: ({ footnotes }) => footnotes && <Footnotes items={footnotes.items} />,
  links({ metadata }) {
    const links = [metadata.links ?? []].flat();
    return links.length > 0 && <Links links={links} />;
  },
  practice: ({ practice, metadata }) =>
    practice && <Question name="Practice" question={practice} metadata={metadata} />,
  revision: ({ revision, metadata }) =>
    revision && <Question name="Revision" question={revision} metadata={metadata} />,
  quiz: ({ quiz, metadata }) =>
    quiz && <Question name="Quiz" question={quiz} metadata={metadata} />,
};

export function Lesson({ lesson }: { lesson: StructuredLesson }): VNode {
  const { metadata } = lesson;
  return (
    <>
      <header class="headline">
        <p class="eyebrow">{textOf(metadata.category) ?? textOf(metadata.type) ?? 'Lesson'}</p>
        <h1>
          <Inline text={lesson.headline} />
        </h1>
      </header>
      {Object.values(VIEWS).map((view) => view(lesson))}
    </>
  );
}
