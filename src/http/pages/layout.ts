import { html, raw } from "hono/html";
import { server } from "../../../generated/catalogue.ts";
import { STYLE } from "./style.ts";

/** Markup from the `html` tag, which escapes every value put into it. */
export type Markup = ReturnType<typeof html>;

export const PAGE_HEADERS = {
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "cache-control": "no-cache",
};

const PAGES = { Connect: "/", Usage: "/usage", Privacy: "/privacy" } as const;

export function renderLayout(current: keyof typeof PAGES, content: Markup): Markup {
  const links = Object.entries(PAGES).map(
    ([name, path]) => html`<a href="${path}"${name === current ? raw(' aria-current="page"') : ""}>${name}</a>`,
  );
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="${server.summary}">
<link rel="icon" href="data:,">
<title>${current} · ${server.title}</title>
<style>${raw(STYLE)}</style>
</head>
<body>
<header><strong>${server.publisher}</strong><nav aria-label="Pages">${links}</nav></header>
<main>${content}</main>
<footer>${server.title} ${server.version}. The wire's editorial output is under ${server.license}; headlines and summaries
belong to their publishers. <a href="${server.guide}">Guide for agents</a></footer>
</body>
</html>`;
}

/** A row of labelled figures. */
export function renderStats(values: Readonly<Record<string, string | number>>): Markup {
  const shown = (value: string | number): string => (typeof value === "number" ? value.toLocaleString("en") : value);
  return html`<dl>${Object.entries(values).map(([label, value]) => html`<div><dt>${label}</dt><dd>${shown(value)}</dd></div>`)}</dl>`;
}
