import type { VNode } from 'preact';
import type { Footnote, Link as LinkJson, StructuredLesson } from '../../../compile/json.js';
import { Game } from '../play/game.js';
import { Question } from '../play/question.js';
import { Link } from '../text/elements.js';
import { Inline, Markdown } from '../text/markdown.js';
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

/** An entry that is no link stays as typed in the JSON. */
function LinkRow({ link }: { link: unknown }): VNode {
  const { name, url, nature } = (link ?? {}) as Partial<LinkJson>;
  if (typeof name !== 'string' || typeof url !== 'string')
    return <li class="as-typed">{textOf(link) ?? JSON.stringify(link)}</li>;
  return (
    <li>
      <Link href={url}>{name}</Link>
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

export function Lesson({ lesson }: { lesson: StructuredLesson }): VNode {
  const { metadata, content, gameContent, exercise, footnotes, practice, revision, quiz } = lesson;
  const links = [metadata.links ?? []].flat();
  const exerciseUrl = textOf(metadata.link);
  return (
    <>
      <header class="headline">
        <p class="eyebrow">{textOf(metadata.category) ?? textOf(metadata.type) ?? 'Lesson'}</p>
        <h1>
          <Inline text={lesson.headline} />
        </h1>
      </header>
      {content !== undefined && (
        <section class="section first" aria-label="Content">
          <h2 class="unseen">Content</h2>
          <Markdown text={content} />
        </section>
      )}
      {exercise && (
        <Section name="Exercise">
          <Markdown text={exercise.question} />
          {exerciseUrl && (
            <ul class="links">
              <LinkRow
                link={{ name: 'Open the exercise', url: exerciseUrl, nature: metadata.linkType }}
              />
            </ul>
          )}
        </Section>
      )}
      {gameContent !== undefined && <Game game={lesson.game} typed={gameContent} />}
      {footnotes && <Footnotes items={footnotes.items} />}
      {links.length > 0 && <Links links={links} />}
      {practice && (
        <Question name="Practice" question={practice} settings={metadata.practiceQuestion} />
      )}
      {revision && (
        <Question name="Revision" question={revision} settings={metadata.revisionQuestion} />
      )}
      {quiz && <Question name="Quiz" question={quiz} />}
    </>
  );
}
