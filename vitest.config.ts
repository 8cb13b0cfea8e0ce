import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { watchRuntimeDependencies } from "./scripts/test-watch.ts";

export default defineConfig({
  plugins: [watchRuntimeDependencies()],
  test: {
    globalSetup: "scripts/test-watch.ts",
    // Node loads the built views itself. Vite would cache them across rebuilds.
    server: { deps: { external: [/\/dist\/views\.js$/] } },
    // Many tests wait for a child process or a timer, so one worker for each core would leave some idle.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 10_000 } },
    include: ["test/**/*.test.ts"],
    // Without isolation a worker runs many files, which then share its modules, browser and preview servers.
    isolate: false,
  },
});
