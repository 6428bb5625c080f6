import { TreeField, TreeSelectField, useTreeField, type TreeFieldProps } from 'espalier/form';
import { useForm, type Control, type FieldPath, type FieldValues } from 'react-hook-form';

declare const words: { id: string }[];
declare const numbers: { id: number }[];
declare const mixed: { id: string | number }[];

interface Values {
  title: string;
  tags: string[];
  codes: number[];
  roles?: readonly ('admin' | 'viewer')[] | null;
  owner: number | undefined;
  scope: { include: string[]; exclude: string[] };
  groups: { tags: string[] }[];
  anything: unknown;
}
declare const control: Control<Values>;
declare const anyName: FieldPath<Values>;
declare const mode: 'single' | 'checkbox';
declare const index: number;

export function Refused() {
  // @ts-expect-error A checkbox value is a list.
  useTreeField({ control, name: 'title', data: words });
  // @ts-expect-error The ids are strings.
  useTreeField({ control, name: 'codes', data: words });
  // @ts-expect-error A single value is no list.
  useTreeField({ control, name: 'tags', data: words, selectionMode: 'single' });
  // @ts-expect-error The id is a string.
  useTreeField({ control, name: 'owner', data: words, selectionMode: 'single' });
  // @ts-expect-error The value is an object.
  useTreeField({ control, name: 'tags', data: words, valueMode: 'exceptions' });
  // @ts-expect-error The ids are numbers.
  useTreeField({ control, name: 'scope', data: numbers, valueMode: 'exceptions' });
  // @ts-expect-error The ids are numbers.
  useTreeField({ control, name: 'tags', data: words, getId: (node) => Number(node.id) });
  // @ts-expect-error There is no such field.
  useTreeField({ control, name: 'missing', data: words });
  return [
    // @ts-expect-error A checkbox value is a list.
    <TreeField control={control} name="title" data={words} label="" />,
    // @ts-expect-error The ids are numbers.
    <TreeSelectField control={control} name="groups.0.tags" data={numbers} label="" />,
  ];
}

export function Accepted(props: TreeFieldProps<Values, { id: string }>) {
  useTreeField({ control, name: 'roles', data: words });
  useTreeField({ control, name: 'codes', data: mixed });
  useTreeField({ control, name: 'codes', data: words, getId: (node) => Number(node.id) });
  useTreeField({ control, name: 'owner', data: numbers, selectionMode: 'single' });
  useTreeField({ control, name: 'title', data: words, selectionMode: mode });
  useTreeField({ control, name: 'scope', data: words, valueMode: 'exceptions' });
  useTreeField({ control, name: `groups.${index}.tags`, data: words });
  useTreeField({ control, name: 'anything', data: words });
  useTreeField({ control, name: anyName, data: words });
  useTreeField({ control, name: 'tags', data: [] });
  useTreeField({ name: 'fromProvider', data: words });
  useTreeField<Values, { id: string }>({ control, name: 'tags', data: words });

  const inferred = useForm({ defaultValues: { list: [], one: null } });
  useTreeField({ control: inferred.control, name: 'list', data: words });
  useTreeField({ control: inferred.control, name: 'one', data: words, selectionMode: 'single' });
  return [
    <TreeField {...props} />,
    <TreeField
      control={control}
      name="codes"
      data={words}
      label=""
      getId={(node) => node.id.length}
      onValueChange={(ids) => ids[0]?.toFixed()}
    />,
  ];
}

export function ForAnyForm<V extends FieldValues>(props: { control: Control<V>; name: FieldPath<V> }) {
  useTreeField({ ...props, data: words });
  return <TreeField {...props} data={words} label="" />;
}

export function ForAnyName<V extends { title: string }, N extends FieldPath<V>>(props: {
  control: Control<V>;
  name: N;
}) {
  return <TreeSelectField {...props} data={words} label="" />;
}

export function ForAnyNode<Node extends { id: string }>({ data }: { data: Node[] }) {
  return <TreeField control={control} name="tags" data={data} label="" />;
}

export function ForAnyProps<V extends FieldValues, Node>(props: TreeFieldProps<V, Node>) {
  return <TreeField {...props} />;
}
