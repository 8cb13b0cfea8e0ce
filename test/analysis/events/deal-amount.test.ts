import { expect, test } from "vitest";
import { chooseEventAmount, extractDealAmount } from "../../../src/analysis/events/deal-amount.ts";

const text = (headline, summary = headline) => ({ headline, summary_medium: summary });

test.each([
  ["Quillon raises $12.3M at a $1.2B valuation", 12_300_000],
  ["Valued at $4 billion, Quillon Raises Another $300 Million", 300e6],
  ["Quillon valued at $4 billion in $300 million round", 300e6],
  ["Quillon becomes a unicorn with $130M Series C", 130e6],
  ["Quillon raises $20M, bringing its total funding to $75M", 20e6],
  ["Quillon, with $21M in ARR, nabs $52M from Harbor", 52e6],
  ["Harbor to invest up to US$5bn in Quillon", 5e9],
  ["Harbor buys Quillon for about $750,000", 750_000],
  ["Harbor buys Quillon in a deal valued at $2 bln", 2e9],
  ["Quillon signs $1B+ compute deal after raising $650M", 1e9],
  ["Quillon raises €100 million", 110e6],
  ["Quillon raises C$100 million", 72e6],
  ["Quillon raises 2 billion yuan ($295 million)", 295e6],
])("%s", (headline, amount) => expect(extractDealAmount(text(headline))).toBe(amount));

test.each([
  "Quillon raises at a $300M pre-seed valuation",
  "Quillon in funding talks at $40 billion",
  "Quillon funding round values it at $9 billion",
  "Quillon eyes $1 trillion IPO",
  "Quillon hits $500M in annual revenue",
  "Quillon raises its forecast to $6 billion",
  "Quillon targets $80 billion market",
  "Quillon to pay $1.5 billion to settle a lawsuit",
  "Quillon seeks to raise $2 billion to $3 billion",
  "Quillon raises $50M in equity and $200M in debt",
  "Quillon cuts staff after raising $90M",
  "Quillon, which raised $90M, ships a model",
  "Quillon offers a $20 deal",
  "Quillon raises R$50 million",
  "Quillon raises 50 million",
])("%s has no amount", (headline) => expect(extractDealAmount(text(headline))).toBeNull());

test.each([
  ["Quillon doubles its valuation to $13B", "The $300 million round is led by Harbor.", 300e6],
  ["Quillon wants to automate ports", "Quillon has raised a $20M Series A.", 20e6],
  ["Quillon raises $9M", "Its rival closed a $400 million round.", 9e6],
  ["Harbor buys Quillon", "Quillon previously raised $40 million.", null],
  ["Quillon ships a model", "It follows a $2 billion deal with Harbor.", null],
])("%s, with the summary %s", (headline, summary, amount) => {
  expect(extractDealAmount(text(headline, summary))).toBe(amount);
});

test("an event takes the amount that most reports give", () => {
  const headlines = [
    "Quillon raises $70M",
    "Quillon raises $71 million",
    "Harbor invests $5M in Quillon",
    "Quillon grows",
  ];
  expect(chooseEventAmount(headlines.map((headline) => extractDealAmount(text(headline))))).toBe(70e6);
});

test.each([[[]], [[null]], [[1e9, 5e9]], [[1e9, 1e9, 5e9, 5e9]]])("%j has no majority", (amounts) => {
  expect(chooseEventAmount(amounts)).toBeNull();
});
