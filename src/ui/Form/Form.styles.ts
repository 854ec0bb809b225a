import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ metrics }) => ({
  form: { gap: metrics.spacingV.lg },
}));
