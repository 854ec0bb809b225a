import { storage } from 'keelson/storage';
import { configureThemes, persistAppearance } from 'keelson/style';

import { breakpoints, themes } from './themes';

configureThemes({ themes, breakpoints });
persistAppearance(storage);
