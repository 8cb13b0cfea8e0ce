import "./styles/base.css";
import "./styles/frame.css";
import "./styles/story.css";
import "./styles/detail.css";
import "./styles/graphics.css";
import { App } from "@modelcontextprotocol/ext-apps";
import { server } from "../../generated/catalogue.ts";
import { connect } from "./host-events.ts";
import { mount } from "./render.ts";
import { createSession, type Session } from "./state.ts";

const app: App = new App(
  { name: server.name, version: server.version },
  { availableDisplayModes: ["inline", "fullscreen"] },
);
const session: Session = createSession(app, () => render());
const render: () => void = mount(session);

render();
await connect(session);
