import type { ReactNode } from 'react';

import type { IconSource } from '../Icon';
import type { BoxProps } from '../theme/BoxProps';

export interface AccordionItem {
  key: string;
  label: string;
  /** Mounted only while its section is open. */
  content: ReactNode;
  icon?: IconSource;
  disabled?: boolean;
}

export interface AccordionProps extends BoxProps {
  items: readonly AccordionItem[];
  /** The keys of the open sections. */
  value?: readonly string[];
  defaultValue?: readonly string[];
  onValueChange?: (keys: string[]) => void;
  /** Lets several sections be open at once. */
  multiple?: boolean;
  /** The level of the sections' headings. Defaults to 3. */
  level?: 2 | 3 | 4 | 5 | 6;
  /** `plain` has no frame, for use inside a card. Defaults to `outlined`. */
  variant?: 'outlined' | 'plain';
}
