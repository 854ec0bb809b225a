export const APP_SOURCE = ['src/**/*.{js,jsx,ts,tsx}'];
export const TESTS = ['**/*.test.*', '**/*.test-d.*', '**/{testing,__tests__,__mocks__}/**'];
export const THEME = ['src/theme/**'];
