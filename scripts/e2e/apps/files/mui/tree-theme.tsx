import { GlobalStyles } from '@mui/material';

export const TreeTheme = () => (
  <GlobalStyles
    styles={({ palette, shape }) => ({
      ':root': {
        '--espalier-background': palette.background.paper,
        '--espalier-text': palette.text.primary,
        '--espalier-accent': palette.primary.main,
        '--espalier-on-accent': palette.primary.contrastText,
        '--espalier-danger': palette.error.main,
        '--espalier-radius': `${shape.borderRadius}px`,
      },
    })}
  />
);
