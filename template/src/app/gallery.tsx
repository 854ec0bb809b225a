import type { ComponentType } from 'react';

import { NotFoundScreen } from '@/features/shell/components/NotFoundScreen';

// Looked for, not imported, so that deleting features/gallery is all it takes to remove it.
const found = require.context('../features', true, /^\.\/gallery\/index\.ts$/);
const [gallery] = found.keys().map((file) => found<{ GalleryScreen: ComponentType }>(file));

export default gallery?.GalleryScreen ?? NotFoundScreen;
