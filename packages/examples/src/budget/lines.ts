export interface Line {
  id: string;
  label: string;
  children?: Line[];
}

export interface Budget {
  lines: Record<string, { quantity: number | null; price: number | null }>;
}

const line = (label: string, children?: Line[]): Line => ({ id: label.toLowerCase(), label, children });

export const lines = [
  line('Equipment', [line('Computers', [line('Laptops'), line('Monitors')]), line('Desks')]),
  line('Travel', [line('Flights'), line('Hotels')]),
];

export const budget: Budget = {
  lines: {
    laptops: { quantity: 4, price: 1200 },
    monitors: { quantity: 8, price: 250 },
    desks: { quantity: 4, price: 400 },
    flights: { quantity: 6, price: 350 },
    hotels: { quantity: 12, price: 140 },
  },
};
