import { html } from "hono/html";
import { addDays } from "../../lib/dates/dates.ts";
import { pluralize } from "../../lib/text/text.ts";
import type { UsageReport } from "../../storage/usage/report.ts";
import { type Markup, renderLayout, renderStats } from "./layout.ts";

const DAYS_CHARTED = 30;

export function renderUsagePage(report: UsageReport, today: string): Markup {
  const { total, days } = report;
  const callsToday = days.find(({ date }) => date === today)?.calls ?? 0;
  const details = html`<h2>By day</h2>${renderChart(report, today)}<h2>By tool and resource</h2>${renderTable(report)}`;
  return renderLayout(
    "Usage",
    html`<h1>Usage</h1>
<p>Each tool call and resource read is counted by name, day and success, and <a href="/privacy">nothing else is kept</a>.
The data is at <a href="/usage.json">/usage.json</a>.</p>
<section class="panel" aria-label="Totals">${renderStats({ "All calls": total.calls, "Today (UTC)": callsToday, Failed: total.failed })}</section>
${total.calls ? details : html`<p class="soft">No calls have been made yet.</p>`}`,
  );
}

function renderChart({ days }: UsageReport, today: string): Markup {
  const charted = Array.from({ length: DAYS_CHARTED }, (_, index) => {
    const date = addDays(today, index + 1 - DAYS_CHARTED);
    return days.find((day) => day.date === date) ?? { date, calls: 0, ok: 0, failed: 0 };
  });
  const most = Math.max(...charted.map(({ calls }) => calls));
  const height = (count: number): number => (100 * count) / (most || 1);
  const bars = charted.map(
    (
      { date, calls, ok, failed },
      index,
    ) => html`<g><title>${date}: ${pluralize(calls, "call")}, ${failed} failed</title>
<rect class="answered" x="${index * 10 + 1}" width="8" y="${100 - height(ok)}" height="${height(ok)}"/>
<rect class="failed" x="${index * 10 + 1}" width="8" y="${100 - height(calls)}" height="${height(failed)}"/></g>`,
  );
  const busiest = `Busiest day: ${most.toLocaleString("en")}`;
  return html`<p class="axis"><span>${busiest}</span><span><span class="answered">■</span> answered <span class="failed">■</span> failed</span></p>
<svg class="chart" viewBox="0 0 ${DAYS_CHARTED * 10} 100" preserveAspectRatio="none" role="img"
aria-label="Calls on each of the last ${DAYS_CHARTED} days. ${busiest}.">${bars}</svg>
<p class="axis"><span>${charted[0]?.date}</span><span>${today}</span></p>`;
}

function renderTable({ names }: UsageReport): Markup {
  const rows = names.map(
    ({ name, calls, failed }) =>
      html`<tr><td><code>${name}</code></td><td>${calls.toLocaleString("en")}</td><td>${failed.toLocaleString("en")}</td></tr>`,
  );
  return html`<table><thead><tr><th scope="col">Name</th><th scope="col">Calls</th><th scope="col">Failed</th></tr></thead><tbody>${rows}</tbody></table>`;
}
