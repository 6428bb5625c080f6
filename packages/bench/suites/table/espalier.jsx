import { GroupedTable, useRowGroups, useTreeState } from 'espalier';
import 'espalier/styles.css';
import { useState } from 'react';
import { FIELDS, HEIGHT, ROW_HEIGHT } from './rows.js';

const columns = FIELDS.map((id) => ({ id, aggregate: id === 'quantity' ? 'sum' : undefined }));

export function View({ rows, groupBy }) {
  const [value, setValue] = useState([]);
  const groups = useRowGroups({ rows, groupBy });
  const state = useTreeState({ ...groups, selectionMode: 'checkbox', value, onValueChange: setValue });
  return (
    <GroupedTable state={state} columns={columns} label="Items" height={HEIGHT} rowHeight={ROW_HEIGHT} />
  );
}

export const isChecked = (box) => box.ariaChecked === 'true';
