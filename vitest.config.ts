import { defineConfig } from "vitest/config";
import { watchRuntimeDependencies } from "./scripts/test-watch.ts";

export default defineConfig({
  plugins: [watchRuntimeDependencies()],
  test: {
    globalSetup: "scripts/test-watch.ts",
    // Node loads the built views itself. Vite would cache them across rebuilds.
    server: { deps: { external: [/\/dist\/views\.js$/] } },
    // The default leaves one core idle, which is half of a small CI machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
    projects: [
      { extends: true, test: { name: "server", include: ["test/**/*.test.ts"], exclude: ["test/view/**"] } },
      // Without isolation a worker runs many files, which then share its browser and preview servers.
      { extends: true, test: { name: "view", include: ["test/view/**/*.test.ts"], isolate: false } },
    ],
  },
});
