import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['keelson-source'] } },
  test: {
    include: [
      '{src/server,src/cli,src/plugin,template/server,scripts}/**/*.test.{ts,js}',
      '{src,template/src}/**/*.node.test.{ts,tsx}',
    ],
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
