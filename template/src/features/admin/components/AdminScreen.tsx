import { Tabs } from 'keelson/ui';
import Building from 'lucide-react-native/icons/building';
import Users from 'lucide-react-native/icons/users';

import { Page } from '@/components/Page';

import { useT } from '../locales';
import { adminApi } from '../services/adminApi';
import { Directory } from './Directory';
import { OrganizationRow } from './OrganizationRow';
import { UserRow } from './UserRow';

export function AdminScreen() {
  const t = useT();
  const users = <Directory kind="users" icon={Users} load={adminApi.listUsers} Row={UserRow} />;
  const organizations = (
    <Directory
      kind="organizations"
      icon={Building}
      load={adminApi.listOrganizations}
      Row={OrganizationRow}
    />
  );

  return (
    <Page title={t('title')} lead={t('lead')}>
      <Tabs
        label={t('title')}
        items={[
          { key: 'users', label: t('users.title'), icon: Users, content: users },
          {
            key: 'organizations',
            label: t('organizations.title'),
            icon: Building,
            content: organizations,
          },
        ]}
      />
    </Page>
  );
}
