import { createContext } from 'react';

export const InsideText = createContext(false);
