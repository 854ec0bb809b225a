import { DynamicStyleSheet } from 'keelson/style';

const CHOICES_WIDTH = 320;

export const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  choices: { minWidth: { xs: 0, sm: CHOICES_WIDTH }, flexShrink: 1 },
  row: {
    flexDirection: { xs: 'column', sm: 'row' },
    alignItems: { xs: 'stretch', sm: 'center' },
    justifyContent: 'space-between',
    gap: spacing.md,
  },
  identity: { flexDirection: 'row', alignItems: 'center', flexShrink: 1, gap: spacing.md },
  words: { flexShrink: 1, gap: spacing.xxs },
}));
