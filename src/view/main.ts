import { App } from "@modelcontextprotocol/ext-apps";
import { server } from "../../generated/catalogue.ts";

await new App({ name: server.name, version: server.version }).connect();
