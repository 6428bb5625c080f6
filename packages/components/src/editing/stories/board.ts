export interface Task {
  id: string;
  label: string;
  type?: 'list';
  children?: Task[];
}

const task = (label: string): Task => ({ id: label, label });
const list = (label: string, ...children: Task[]): Task => ({ id: label, label, type: 'list', children });

export const garden = [
  list('Spring', task('Sow peas'), list('Orchard', task('Graft apples'), task('Mulch pears'))),
  list('Summer', task('Thin the fruit'), task('Tie in new shoots')),
  list('Autumn'),
  task('Sharpen the shears'),
];
