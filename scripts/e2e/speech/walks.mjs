// What to press on each scene, and what must then be heard. Each step is keys, then expectations:
// a pattern must be heard, `not` must not, and `early` must be said but may be cut short by what follows.
const not = (pattern) => ({ not: pattern });
const early = (pattern) => ({ early: pattern });

const checked = /(?<!Not |Partially )Checked/;
const unchecked = /Not checked/;
const mixed = /Partially checked/;
const twice = not(/checked.*checked/i);
const [opened, closed] = [/expanded/i, /collapsed/i];

const lazy = [
  ['Tab', /Folders/, /Full/, closed],
  ['Right', early(opened), early(/Loading/), /Loaded/],
  ['Down', /apple/],
  ['Up', /Full/, opened],
  ['Left', closed],
  ['Down', /Hollow/],
  ['Right', /Empty/],
  ['Down', /Broken/],
  ['Right', early(/Could not load/)],
  ['Down', /Retry/],
];

export const walks = {
  Checkboxes: [
    ['Tab', /Produce tree/, /apple/, checked],
    ['Down', /pear/, unchecked],
    ['space', checked, twice],
    ['space', unchecked, twice],
    ['Left', /Fruit/, opened, mixed],
    ['Left', closed],
    ['space', checked, twice],
    ['Right', opened],
    ['Down', /apple/, checked],
  ],

  Multiple: [
    ['Tab', /apple/, /Selected/],
    ['Down', /pear/, not(/Selected/)],
    ['space', /\bselected/i],
    ['space', /unselected/],
  ],

  Lazy: lazy,
  LazyTable: lazy,

  Table: [
    ['Tab', /Produce/, /apple/, /level 2/i, checked, not(/not selected/)],
    ['Down', /pear/, unchecked],
    ['space', checked],
    ['Right', /pear row header/],
    ['Right', /Colour/, /green/],
    ['space', unchecked],
    ['Right', /Stock/, /4/],
    ['Up', /3/],
    ['Home Left Left', /Fruit/, /level 1/i, mixed],
    ['Left', closed],
    ['Right', opened],
    ['Up', /Name/, /column header/],
    ['Return', /Sorted by Name, ascending/],
  ],

  MultipleTable: [
    ['Tab', /apple/, not(/not selected/)],
    ['Down Right Right', /green/],
    ['space', /\bselected/i, not(/not selected/i)],
  ],

  Groups: [
    ['Tab', /Fruit/, opened, /2 rows/, unchecked],
    ['space', checked],
    ['Right', /Fruit row header/],
    ['Right', /Colour/, not(/7/)],
    ['Right', /Stock/, /7/],
    ['space', unchecked],
    ['Home Left', /Fruit/],
    ['Left', closed],
    ['Right', opened],
    ['Down', /apple/, unchecked],
  ],

  Select: [
    ['Tab', /Produce combo box/, /apple/, not(/apple.*apple/)],
    ['Return', /Search Produce/],
    ['Down', /apple/, checked],
    ['End', /Veg/, unchecked],
    ['space', checked],
    ['Escape', /Produce combo box/, /apple/, /Veg/],
    ['BackSpace', /Remove Veg/],
    ['Left', /Remove apple/],
    ['BackSpace', /Removed apple/],
    ['Tab', /Produce combo box/],
    ['Tab', /Clear Produce/],
    ['Return', /Cleared Produce/],
  ],

  IndustryForm: [
    ['Tab', /Company name/],
    ['Tab', /Search Industries/],
    ['Tab', /0 selected toggle button/],
    ['Tab', /Industries tree/, /Agriculture/, unchecked, /Pick up to five/],
    ['Tab', /Save/],
    ['Return', /Pick at least one industry/],
    ['Tab', /Save/],
    ['Return', /Pick at least one industry/],
    ['shift+Tab shift+Tab', /Search Industries/],
    ['"farming"', /\d+ matches/],
    ['"x"', /0 matches/],
    ['ctrl+a'],
    ['"soybean farming"', /\d match/],
    ['Return', /Soybean Farming/, unchecked],
    ['space', checked, /1 selected/],
    ['Tab', /Save/],
    ['Return', /Saved.*111110/],
  ],

  // Enough rows to be virtual, so that each step down also removes one.
  Long: [
    ['Tab', /Row 0/],
    ['End', /Row 4999/],
    ['Prior Prior', /Row 49\d\d/, unchecked],
    ['Up', /Row 49\d\d/, unchecked],
    ['space', checked, twice],
    ['Home', /Row 0/],
    ['Next Next Down', /Row \d\d\b/, unchecked],
    ['space', checked, twice],
  ],

  CityPicker: [
    ['Tab', /Places combo box/, /Search for France/],
    ['Return', /Search Places/],
    ['"France"', /\d+ match/],
    ['Down', /France/, unchecked],
    ['space', checked],
    ['Escape', /Places combo box/, /France/],
    ['Tab Tab', /Save/],
    ['Return', /Saved/],
  ],
};
