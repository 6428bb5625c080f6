import {
  Controls,
  Description,
  Heading,
  Markdown,
  Primary,
  PureArgsTable,
  Source,
  Stories,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { Fragment } from 'react';
import api from 'virtual:espalier-api';
import { exportOf, rowOf } from './arg-types.ts';

/** The pages of the listed types and hooks that some fields mention. */
function Related({ name }: { name: string }) {
  const { tables = [], description = '' } = api[name] ?? {};
  const text = description + tables.flatMap(({ fields }) => fields.map(({ type }) => type)).join(' ');
  const links = Object.keys(api)
    .filter(
      (other) =>
        other !== name && api[other]!.kind !== 'component' && new RegExp(`\\b${other}\\b`).test(text),
    )
    .map((other) => `[\`${other}\`](?path=/docs/reference-${other.toLowerCase()}--docs)`);
  return links.length > 0 && <Markdown>{`See also ${links.join(', ')}.`}</Markdown>;
}

/** The page of a hook, a type or a component that has no stories. */
export function ReferencePage({ name }: { name: string }) {
  const { entry, kind, parameters, description, tables } = api[name]!;
  const call = parameters ? `\n\n${name}(${parameters.join(', ')});` : '';
  return (
    <>
      <Title>{name}</Title>
      <Source
        language="tsx"
        code={`import ${kind === 'type' ? 'type ' : ''}{ ${name} } from '${entry}';${call}`}
      />
      <Markdown>{description}</Markdown>
      <Related name={name} />
      {tables.map(({ title, fields }) => (
        <Fragment key={title}>
          <Heading>{title}</Heading>
          <PureArgsTable rows={Object.fromEntries(fields.map((field) => [field.name, rowOf(field)]))} />
        </Fragment>
      ))}
    </>
  );
}

/** The page of a component with stories. Its long table of props comes last. */
export function ComponentPage() {
  const { title } = useOf('meta', ['meta']).preparedMeta;
  const description = exportOf(title)?.description;
  return (
    <>
      <Title />
      {description ? <Markdown>{description}</Markdown> : <Description />}
      <Primary />
      <Stories includePrimary={false} />
      <Heading>Props</Heading>
      <Related name={title.split('/').at(-1)!} />
      <Controls />
    </>
  );
}
