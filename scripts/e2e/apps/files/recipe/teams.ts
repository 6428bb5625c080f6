export interface Team {
  id: string;
  children?: Team[];
}

export const teams: Team[] = [{ id: 'Everyone', children: [{ id: 'Sales' }, { id: 'Support' }] }];
