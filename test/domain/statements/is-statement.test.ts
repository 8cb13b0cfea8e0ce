import { expect, test } from "vitest";
import { isStatement, splitSentences } from "../../../src/domain/statements/is-statement.ts";

test.each([
  "Quillon raises $40M to build chips",
  "Quillon Is Suing Harrow Over Stolen Designs",
  "Quillon and Harrow partner on speech models",
  "Quillon bets on open weights",
  "Quillon just bought a robot maker",
  "Chip exports are rising",
  "As prices climb, buyers turn to older chips",
  "Quillon, a startup from Lyon, lands a defence contract",
  "Quillon hid the breach, lawsuit says",
  "Quillon delays its launch: ‘We are not ready’",
  "Quillon sold its lab. But it kept the patents",
  "U.S. regulators approve Quillon Inc. merger",
  "Quillon doubles its prices — and buyers keep coming",
  "Beijing blocks the sale",
])("%j is a statement", (text) => expect(isStatement(text)).toBe(true));

test.each([
  "How Quillon rebuilt its support desk",
  "Introducing Lantern on Harrow Cloud",
  "Will AI fix the courts?",
  "Quillon has a new model. Is it any good?",
  "Build a search agent with Lantern",
  "Try the new Lantern app",
  "5 ways AI helps farmers",
  "A scorecard for the chip age",
  "The chatbot that fooled a bank",
  "The jobs you can automate",
  "The odd ways chatbots keep their users",
  "Quillon to invest $5 billion in a lab that builds robots",
  "Quillon in talks to buy Harrow",
  "Quillon sued over chatbot",
  "Chip costs set to rise",
  "Banks Trading Parts of Chip Loan",
  "New pricing plans for teams",
  "Faster retrieval for Harrow Managed Knowledge Base",
  "I replaced my editor with Lantern",
  "Lantern is changing how we work",
  "This startup wants your data",
  "Lantern gets a memory - here's how it works",
  "Quillon chief: AI is overrated",
  "Quillon ships Lantern | Morning Show",
  "Quillon said the launch would…",
  "量子計算の新時代",
  "",
])("%j is not a statement", (text) => expect(isStatement(text)).toBe(false));

test("a sentence does not end at an abbreviation or inside a number", () => {
  expect(
    splitSentences("Dr. Ito of Quillon Inc. sold 2.5 million in the U.S. Senate race. “It worked.” Then it failed."),
  ).toEqual(["Dr. Ito of Quillon Inc. sold 2.5 million in the U.S. Senate race.", "“It worked.”", "Then it failed."]);
});
