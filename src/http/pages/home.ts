import { html } from "hono/html";
import { endpoints, server } from "../../../generated/catalogue.ts";
import { getWireWarning } from "../../domain/wire.ts";
import { pluralize } from "../../lib/text/text.ts";
import type { Health } from "../routes/health.ts";
import { type Markup, renderLayout, renderStats } from "./layout.ts";

const CLIENT_NAME = "chatbotnews";

export function formatClaudeCodeCommand(url: string): string {
  return `claude mcp add --transport http ${CLIENT_NAME} ${url}`;
}

/** `base` is the address at which the visitor reached this server. */
export function renderHomePage(health: Health, base: string): Markup {
  const url = base + endpoints.main;
  const json = (value: unknown): Markup => html`<pre>${JSON.stringify(value, null, 2)}</pre>`;
  const needsHttps = html`<p class="soft">Claude and ChatGPT connect from their own servers, so they need this server at a public HTTPS address.</p>`;
  return renderLayout(
    "Connect",
    html`<h1>AI news that your agent can cite</h1>
<p>${server.summary} It is read-only, and needs no account or key. The MCP endpoint is:</p>
<pre>${url}</pre>
<h2>The wire now</h2>
<section class="panel" aria-label="State of the wire">${renderWireState(health)}</section>
<h2>Connect</h2>
${base.startsWith("https:") ? "" : needsHttps}
<h3>Claude</h3>
<p>Open Customize → Connectors → Add custom connector, and enter the endpoint.</p>
<h3>ChatGPT</h3>
<p>Turn on developer mode under Settings → Apps &amp; Connectors, and create a connector with the endpoint and no
authentication. For deep research, use <code>${base + endpoints.research}</code>.</p>
<h3>Claude Code</h3>
<pre>${formatClaudeCodeCommand(url)}</pre>
<h3>Cursor</h3>
<p>In <code>.cursor/mcp.json</code>:</p>
${json({ mcpServers: { [CLIENT_NAME]: { url } } })}
<h3>VS Code</h3>
<p>In <code>.vscode/mcp.json</code>:</p>
${json({ servers: { [CLIENT_NAME]: { type: "http", url } } })}
<h2>Without MCP</h2>
<p><a href="/api/today.json">Today's wire as JSON</a> · <a href="/llms.txt">llms.txt</a> ·
<a href="${endpoints.main}/server-card">Server card</a> · <a href="/health">Health</a></p>`,
  );
}

function renderWireState({ status, wire, stories, age_seconds: age, last_error: error }: Health): Markup {
  const cause = error ? html`<p class="soft">Last error: ${error}</p>` : "";
  if (!wire)
    return html`<p class="${status}"><strong>No wire is loaded.</strong> Only the roster can be served.</p>${cause}`;
  return html`<p class="${status}"><strong>${getWireWarning(wire) ?? "Live"}</strong></p>
${renderStats({ Date: wire.date, Stories: stories, Origin: wire.origin, Generated: formatAge(age ?? 0) })}${cause}`;
}

function formatAge(seconds: number): string {
  const [minutes, hours] = [Math.floor(seconds / 60), Math.floor(seconds / 3600)];
  if (minutes < 1) return "just now";
  if (hours < 1) return `${pluralize(minutes, "minute")} ago`;
  return `${hours < 48 ? pluralize(hours, "hour") : pluralize(Math.floor(hours / 24), "day")} ago`;
}
