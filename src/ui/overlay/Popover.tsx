import { useDirection } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { useLayoutEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { View, type Role } from 'react-native';

import { elevation } from '../theme/elevation';
import { BORDER_WIDTH } from '../theme/scales';
import { part } from '../web/part';
import { placePopover, VIEWPORT_MARGIN } from './placePopover';

interface PopoverProps {
  id: string;
  role: 'menu' | 'listbox';
  label: string;
  onRequestClose: () => void;
  children: ReactNode;
}

const MIN_WIDTH = 192;
const MAX_WIDTH = 360;

const useStyles = DynamicStyleSheet.create((theme) => ({
  panel: {
    position: 'absolute',
    padding: theme.metrics.spacing.xs,
    borderWidth: BORDER_WIDTH,
    borderColor: theme.colors.border.subtle,
    borderRadius: theme.metrics.borderRadius.lg,
    backgroundColor: theme.colors.background.elevated,
    boxShadow: elevation(theme).floating,
  },
}));

function position(layer: HTMLElement, rightToLeft: boolean) {
  const anchor = layer.previousElementSibling?.getBoundingClientRect();
  const panel = layer.firstElementChild as HTMLElement;
  if (!anchor) return;
  const viewport = layer.getBoundingClientRect();
  const room = viewport.width - 2 * VIEWPORT_MARGIN;
  panel.style.minWidth = `${Math.min(Math.max(anchor.width, MIN_WIDTH), room)}px`;
  panel.style.maxWidth = `${Math.min(MAX_WIDTH, room)}px`;

  const size = { width: panel.offsetWidth, height: panel.scrollHeight + 2 * BORDER_WIDTH };
  const { top, left, height } = placePopover(anchor, size, viewport, rightToLeft);
  panel.style.top = `${top}px`;
  panel.style.left = `${left}px`;
  panel.style.maxHeight = `${height}px`;
}

/**
 * For the web: a panel beside the element before it, open while it is mounted. The browser's top
 * layer lifts it over any dialog or clipping, while it keeps the theme and direction of its place.
 * A clear sheet fills the window behind it, so that a press outside closes it and nothing else.
 */
export function Popover({ id, role, label, onRequestClose, children }: PopoverProps) {
  const styles = useStyles();
  const layer = useRef<HTMLDivElement>(null);
  const rightToLeft = useDirection() === 'rtl';

  // After every render, because the items may have changed its size.
  useLayoutEffect(() => {
    const element = layer.current;
    if (!element) return undefined;
    if (!element.matches(':popover-open')) element.showPopover();
    const update = () => position(element, rightToLeft);
    update();
    window.addEventListener('resize', update);
    window.addEventListener('scroll', update, true);
    return () => {
      window.removeEventListener('resize', update);
      window.removeEventListener('scroll', update, true);
    };
  });

  function handleClick(event: MouseEvent) {
    event.stopPropagation();
    if (event.target === event.currentTarget) onRequestClose();
  }

  return (
    <div
      ref={layer}
      popover="auto"
      data-kit="popover"
      onClick={handleClick}
      // A press on the padding would otherwise take the focus, and the keys with it.
      onMouseDown={(event) => event.preventDefault()}
      // The Back gesture of a phone's browser.
      onToggle={(event) => event.newState === 'closed' && onRequestClose()}
    >
      <View id={id} role={role as Role} aria-label={label} {...part('rise')} style={styles.panel}>
        {children}
      </View>
    </div>
  );
}
