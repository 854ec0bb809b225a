import type { AccessCheck } from 'keelson/auth';
import type { TranslationKey } from 'keelson/i18n';
import type { IconSource } from 'keelson/ui';
import CircleUser from 'lucide-react-native/icons/circle-user';
import House from 'lucide-react-native/icons/house';
import Package from 'lucide-react-native/icons/package';
import Settings from 'lucide-react-native/icons/settings';
import Shield from 'lucide-react-native/icons/shield';

interface Tab {
  /** The route's name under `app/(app)`. */
  key: string;
  label: TranslationKey;
  icon: IconSource;
  /** Hides the tab from everyone else, and keeps them off its route. */
  only?: AccessCheck;
}

export const tabs: Tab[] = [
  { key: 'index', label: 'home.tab', icon: House },
  { key: 'products', label: 'products.title', icon: Package },
  { key: 'admin', label: 'app.admin', icon: Shield, only: { role: 'admin' } },
  { key: 'account', label: 'settings.account', icon: CircleUser },
  { key: 'settings', label: 'settings.title', icon: Settings },
];
