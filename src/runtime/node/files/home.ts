// Expands "~" in a path. A shell does this, but a client's configuration file and a feed list do not.

import { homedir } from "node:os";

export function expandHome(path: string): string {
  return path.replace(/^~(?=$|[/\\])/, () => homedir());
}
