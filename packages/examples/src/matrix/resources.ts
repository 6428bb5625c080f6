export interface Resource {
  id: string;
  label: string;
  /** A report can only be read. */
  type?: 'report';
  children?: Resource[];
}

const item = (label: string, type?: 'report'): Resource => ({
  id: label.toLowerCase().replaceAll(' ', '-'),
  label,
  type,
});
const area = (label: string, ...children: Resource[]): Resource => ({ ...item(label), children });

export const resources = [
  area('Sales', item('Leads'), item('Orders'), item('Forecast', 'report')),
  area(
    'Finance',
    item('Invoices'),
    item('Payroll'),
    area('Statements', item('Balance sheet', 'report'), item('Cash flow', 'report')),
  ),
  area('Support', item('Tickets'), item('Help articles')),
];
