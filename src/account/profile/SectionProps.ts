import type { AccountDetails, User, useUser } from 'keelson/auth';

import type { OpenDialog } from '../actions/useDialog';

export type Account = NonNullable<ReturnType<typeof useUser>['account']>;

export interface SectionProps {
  user: User;
  account: Account;
  details: AccountDetails;
  open: OpenDialog;
}
