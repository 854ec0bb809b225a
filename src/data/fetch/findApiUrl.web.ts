import { configuredApiUrl } from './configuredApiUrl';

export const findApiUrl = (): string => configuredApiUrl() ?? window.location.origin;
