import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      'cabinet-shell/testing': path('renderer/shell/testing/index.ts'),
      'cabinet-shell': path('renderer/shell/index.ts'),
    },
  },
  test: {
    include: ['{build,docs,electron,renderer}/**/*.test.ts'],
    exclude: ['build/templates/**'],
    setupFiles: ['e2e/support/seed-properties.ts'],
    unstubEnvs: true,
    testTimeout: 60_000,
  },
});
