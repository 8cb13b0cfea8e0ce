/** The pages' one style sheet. It is inlined, so that a page loads nothing. */
export const STYLE = `
:root { color-scheme: light dark; --page: #fbfaf7; --panel: #fff; --ink: #1a1a18; --soft: #5c5b55; --rule: #dedbd2;
  --accent: #1d4f91; --good: #1c6b3c; --warn: #8a4b00; --bad: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #161614; --panel: #1f1f1c; --ink: #edebe4; --soft: #a9a79e; --rule: #383732; --accent: #8fb8f0;
    --good: #7fd19c; --warn: #f0b866; --bad: #f2988f; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 48rem; padding: 0 1.25rem 3rem; background: var(--page); color: var(--ink);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: break-word; }
header { display: flex; flex-wrap: wrap; gap: 0 1.25rem; align-items: baseline; justify-content: space-between;
  padding: 1rem 0 .5rem; border-bottom: 2px solid var(--ink); }
header strong, h1 { font-family: Georgia, "Times New Roman", serif; }
header strong { font-size: 1.25rem; }
nav { display: flex; gap: 1.25rem; }
nav a { padding: .5rem 0; color: var(--soft); text-decoration: none; }
nav a[aria-current] { color: var(--ink); font-weight: 600; }
a { color: var(--accent); }
h1 { margin: 2rem 0 .5rem; font-size: clamp(1.6rem, 5vw, 2.25rem); line-height: 1.15; }
h2 { margin: 2.25rem 0 .75rem; font-size: 1.15rem; }
h3 { margin: 1.5rem 0 .25rem; font-size: 1rem; }
p { margin: .5rem 0; }
.soft, footer, dt, th { color: var(--soft); }
code, pre { font: .875rem/1.5 ui-monospace, "Liberation Mono", monospace; }
pre, .panel { margin: .5rem 0; padding: .75rem 1rem; background: var(--panel); border: 1px solid var(--rule); border-radius: 6px; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; user-select: all; }
.ok { color: var(--good); } .stale, .sample { color: var(--warn); } .no_wire { color: var(--bad); }
dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(6.75rem, 1fr)); gap: .75rem 1rem; margin: .5rem 0; }
dt, th, footer { font-size: .875rem; }
dd { margin: 0; font-size: 1.15rem; font-weight: 600; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .45rem 0 .45rem .75rem; border-bottom: 1px solid var(--rule); text-align: right; }
th:first-child, td:first-child { padding-left: 0; text-align: left; overflow-wrap: anywhere; }
.chart { display: block; width: 100%; height: 10rem; border-bottom: 1px solid var(--soft); }
.answered { fill: var(--accent); color: var(--accent); } .failed { fill: var(--bad); color: var(--bad); }
.axis { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; margin: .25rem 0; color: var(--soft); font-size: .875rem; }
footer { margin-top: 3rem; padding-top: .75rem; border-top: 1px solid var(--rule); }
`;
