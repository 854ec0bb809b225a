import { DynamicStyleSheet } from 'keelson/style';

import { Dialog } from '../Dialog';
import type { SheetSurfaceProps } from './Sheet.types';

const useStyles = DynamicStyleSheet.create(() => ({
  panel: { marginTop: { xs: 'auto', sm: 0 } },
}));

/** On the web a dialog, which on a phone sits at the bottom, within the thumb's reach. */
export function SheetSurface({
  open,
  close,
  title,
  description,
  children,
  style,
  testID,
}: SheetSurfaceProps) {
  const styles = useStyles();
  return (
    <Dialog
      open={open}
      onOpenChange={close}
      title={title}
      description={description}
      testID={testID}
      style={[styles.panel, style]}
    >
      {children}
    </Dialog>
  );
}
