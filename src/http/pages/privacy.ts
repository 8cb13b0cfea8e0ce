import { html } from "hono/html";
import { server } from "../../../generated/catalogue.ts";
import { type Markup, renderLayout } from "./layout.ts";

export function renderPrivacyPage(): Markup {
  return renderLayout(
    "Privacy",
    html`<h1>Privacy</h1>
<p>This server has no accounts, no cookies and no sessions, and its pages load nothing from elsewhere.</p>
<h2>What is kept</h2>
<p>For each tool call and resource read: the name of the tool or resource, the day (UTC), and whether it succeeded.
These are kept as counts, without a time limit, and all of them are public on the <a href="/usage">usage page</a>.</p>
<h2>What is not kept</h2>
<p>Your IP address, your queries and other arguments, the stories that you read, and anything about your client or
conversation. None of it is logged, sold or shared.</p>
<h2>What is held in memory</h2>
<p>Your IP address is used to count requests against the rate limit. Recent requests and their replies are held, without
any address, so that a repeated one is answered faster. Both give way to newer ones and are never written to storage.</p>
<h2>Others</h2>
<p>The hosting provider carries your requests and may keep network logs under its own policy. Links in stories lead to
publishers' sites, which have theirs.</p>
<h2>Contact</h2>
<p>Reach ${server.publisher} through <a href="${server.site}">${server.site}</a>.</p>`,
  );
}
