import { ScreenContainer } from 'keelson/ui';
import type { PropsWithChildren } from 'react';

import { PageHeader, type PageHeaderProps } from './PageHeader';

interface PageProps extends PageHeaderProps, PropsWithChildren {
  /** Set to false when the content scrolls by itself, as a list does. */
  scroll?: boolean;
}

/** A screen inside the tabs: its heading, then its content. */
export function Page({ scroll = true, children, ...header }: PageProps) {
  return (
    <ScreenContainer scroll={scroll} edges={['top', 'left', 'right']}>
      <PageHeader {...header} />
      {children}
    </ScreenContainer>
  );
}
