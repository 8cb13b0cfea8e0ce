// Entry point of the view, the MCP App that a host shows in the conversation.

import "./styles/base.css";
import "./styles/layout.css";
import "./styles/story-list.css";
import "./styles/story-detail.css";
import "./styles/charts.css";
import { App } from "@modelcontextprotocol/ext-apps";
import { server } from "../../generated/catalogue.ts";
import { connectToHost } from "./host/connect.ts";
import { mount } from "./render.ts";
import { createStore, type Store } from "./state.ts";

const app: App = new App(
  { name: server.name, version: server.version },
  { availableDisplayModes: ["inline", "fullscreen"] },
);
const store: Store = createStore(app, () => render());
const render: () => void = mount(store);

render();
await connectToHost(store);
