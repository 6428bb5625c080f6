import { Markdown } from '@storybook/addon-docs/blocks';

const images = import.meta.glob<string>('../../docs/*.png', {
  eager: true,
  query: '?url',
  import: 'default',
});

/** Makes the links and pictures of a Markdown file lead to their places in Storybook. Code blocks are left alone. */
function relink(text: string): string {
  const relinkProse = (prose: string) =>
    prose
      .replace(
        /\[([^\]]+)\]\((?![a-z]+:|#)([^)#]+)(#[^)]*)?\)/g,
        (link, label: string, file: string, hash = '') => {
          if (file.endsWith('.png')) return link;
          const page = /^(?:\.\.?\/|docs\/)?([\w-]+)\.md$/.exec(file)?.[1];
          // Storybook has no page for a source file.
          return page ? `[${label}](?path=/docs/manual-${page.toLowerCase()}--docs${hash})` : label;
        },
      )
      .replace(/(?:docs\/)?([\w-]+\.png)/g, (path, name: string) => images[`../../docs/${name}`] ?? path);
  return text
    .split(/(^```[^]*?^```)/m)
    .map((part, at) => (at % 2 ? part : relinkProse(part)))
    .join('');
}

/** A page of the manual, from the text of its file. */
export function ManualPage({ text }: { text: string }) {
  return <Markdown>{relink(text)}</Markdown>;
}
