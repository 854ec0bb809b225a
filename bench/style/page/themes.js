export const themes = {
  light: {
    colors: {
      surface: 'rgb(255, 255, 255)',
      border: 'rgb(220, 220, 220)',
      accent: 'rgb(80, 70, 230)',
      text: 'rgb(20, 20, 20)',
      muted: 'rgb(100, 100, 100)',
    },
  },
  dark: {
    colors: {
      surface: 'rgb(24, 24, 24)',
      border: 'rgb(60, 60, 60)',
      accent: 'rgb(140, 140, 255)',
      text: 'rgb(240, 240, 240)',
      muted: 'rgb(160, 160, 160)',
    },
  },
};

export const breakpoints = { xs: 0, md: 768 };
