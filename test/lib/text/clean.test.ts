import { expect, test } from "vitest";
import { cleanLine, cleanParagraphs } from "../../../src/lib/text/clean.ts";

const asLine = (value, type = "unknown") => cleanLine({ value, type });
const asProse = (value, type = "unknown") => cleanParagraphs({ value, type }).join(" ¶ ");

test.each([
  "One <script> tag is enough",
  "<script> tags fool an AI browser",
  "Attackers hide prompts in <style>",
  "Plans hide between <think> and </think> tags",
  "A model wrote <think>lie</think> to itself",
  "Text between <b> and </b> is ignored",
  'Why "<em>" and "</em>" confuse parsers',
  "Why <b>bold</b> tags confuse parsers",
  "Chats leak through <img src=x> links",
  'Chats leak through <img src="https://example.com/a"> links',
  "The <br> tag is back, and so is <p>.",
  "Prompts hide in <!-- comments --> on the web",
  "How <style> Blocks Hide Prompts",
  "List<String> and Map<K, V> explained",
  "If a<b and c>d, costs are <$5 or <1% of revenue",
  "The <|endoftext|> token, and I <3 it",
  "Mail <ceo@example.com> or see <https://example.com/?a=1>",
  "10²⁶ operations, ½ the price, 5 m³ of H₂O",
  "R&D at AT&T; Q&A &copy later",
  "NESTLÉ® and CAFÉ’S “AMANHÃ” in São Paulo",
  "„Spaß“, Úžasný, « café… », 2×½, Åse på Île-de-France",
  "Why â€™ shows up in answers",
])("%j is left as it is", (text) => {
  expect([asLine(text), asProse(text)]).toEqual([text, text]);
});

test.each([
  ["Acme’s <em>new</em> <A HREF='/x'> agent </A>", "Acme’s new agent"],
  ["See <code><script></code> now", "See <script> now"],
  ['<img src="https://example.com/a.png"> Acme ships', "Acme ships"],
  ["The <code>script</code> tag", "The script tag"],
  ["<b>Breaking: </b>news<br/>and more", "Breaking: news and more"],
  ["<p>One <i>real</i> <script> tag</p>", "One real <script> tag"],
  ["10<sup>26</sup>, 10<SUP>-3</SUP>, 2<sup>n+1</sup>, 5 m<sup>2 </sup>each", "10^26, 10^-3, 2^(n+1), 5 m^2 each"],
  ['10<span style="vertical-align: super">26</span>', "10^26"],
  ["Its 3<sup>rd</sup> Acme<sup>TM</sup> Go<sup>®</sup>", "Its 3rd Acme™ Go®"],
  ['Up 5<sup><a href="#n">1</a></sup> or 6<sup>[2]</sup>.<sup>3</sup>', "Up 5 or 6."],
  ["CO<sub>2</sub>, 101<sub>2</sub>, 1<sup>1</sup>&frasl;<sub>2</sub>", "CO2, 101_2, 1 1/2"],
  ["<s>$30</s> <strike>$25</strike> <del><b>$20</b></del><ins>$10</ins>", "$10"],
  ['Now <span style="text-decoration:line-through">$20</span> $10', "Now $10"],
  ['It is <span style="display: none">not </span><q>safe</q>', "It is “safe”"],
  ["Borel&#8217;s Q&amp;amp;A &#55357;&#56832; &#xD83D;&#xDE00; &#146;", "Borel’s Q&A 😀 😀 ’"],
  ["Use &lt;b&gt;bold&lt;/b&gt; sparingly", "Use <b>bold</b> sparingly"],
  ["Acmeâ€™s â€œagentâ€\u009d â€” â‚¬5 cafÃ© ðŸš€", "Acme’s “agent” — €5 café 🚀"],
  ["Acmeâ\u0080\u0099s Â£5Â\u00a0plan, voilÃ\u00a0", "Acme’s £5 plan, voilà"],
  ["AcmeÃ¢â‚¬â„¢s â€œplanâ€ works", "Acme’s “plan” works"],
  ["CAFÃ‰ in KÃ–LN, MichaÅ‚, Ð˜Ð˜, æ—¥æœ¬, real é", "CAFÉ in KÖLN, Michał, ИИ, 日本, real é"],
  ["It won\u0092t say \u0093no\u0094 \u0096 yet\u0085", "It won’t say “no” – yet…"],
])("%j becomes %j", (value, text) => {
  expect([asLine(value), asProse(value)]).toEqual([text, text]);
});

test.each([
  ["text", "<b>A</b> &amp; Borel&#8217;s", "<b>A</b> &amp; Borel&#8217;s"],
  ["default-text", "<b>A</b> &amp; Borel&#8217;s", "<b>A</b> &amp; Borel’s"],
  ["html", "<b> A </b> &amp;amp; &lt;i&gt;B&lt;/i&gt;", "A &amp; <i>B</i>"],
  ["html", "One <script> tag, and <think>", "One <script> tag, and <think>"],
  ["unknown", "Prompts sit in <s>[INST]</s>", "Prompts sit in <s>[INST]</s>"],
  ["unknown", "Why <script>alert(1)</script> still works", "Why <script>alert(1)</script> still works"],
])("a headline of type %s, %j, becomes %j", (type, value, text) => {
  expect(asLine(value, type)).toBe(text);
});

test.each([
  ['<img src="a.png"> iPhones get AI.<p>More <o:p></o:p>here', "iPhones get AI. ¶ More here"],
  ["<p>Plans hide in <think> tags.</p><script>go()</script><!-- ad -->", "Plans hide in <think> tags."],
  ["<p>Write <code>&amp;amp;</code> for &lt;b&gt;it&lt;/b&gt;.</p>", "Write &amp; for <b>it</b>."],
  ["<p>Above <math><msup><mn>10</mn> <mn>26</mn></msup></math>.</p>", "Above 10^26."],
  ['<p>Live <img class="wp-smiley" alt="🚀" src="a"> now <a href="https://exa', "Live 🚀 now"],
  ['News. &lt;a href="https://example.com/"&gt;Here&lt;/a&gt;', "News. Here"],
  ["One\r\nline.\r\n\r\nTwo.", "One line. ¶ Two."],
])("the description %j becomes %j", (value, text) => {
  expect(asProse(value)).toBe(text);
});
