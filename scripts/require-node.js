// Exits with a clear message on an old Node.
// Plain JavaScript, because it must run on a Node that cannot run the project's TypeScript.
if (!process.features.typescript) {
  console.error(
    `The development tools need Node 24, and this is ${process.version}. \`npm ci\` installs it for this project's ` +
      "scripts, unless install scripts are turned off: run it again without --ignore-scripts or --omit=dev.",
  );
  process.exit(1);
}
