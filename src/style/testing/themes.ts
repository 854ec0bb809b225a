const theme = (ink, paper, gap, font) => ({ colors: { text: { primary: ink }, paper }, gap, font });

export const themes = {
  light: theme('#111111', '#ffffff', 8, 'serif'),
  dark: theme('#eeeeee', '#222222', 8, 'serif'),
  highContrastLight: theme('#000000', '#fefefe', 12, 'System'),
  highContrastDark: theme('#fdfdfd', '#010101', 12, undefined),
  sepia: theme('#553311', '#ffeecc', 10, 'serif'),
  midnight: { ...theme('#aabbff', '#000022', 6, 'cursive'), colorScheme: 'dark' },
};

export const breakpoints = { xs: 0, sm: 400, md: 768 };
