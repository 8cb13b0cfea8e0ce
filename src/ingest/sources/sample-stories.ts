// The sample's invented stories.

/** Publication, headline and summary. Every one is invented, as are the smaller companies in them. */
export type SampleStory = readonly [publisher: string, headline: string, summary?: string];

/** A week of stories: today's first, and each day's oldest first. Categories and topics are derived, as for any wire. */
export const SAMPLE_DAYS: readonly (readonly SampleStory[])[] = [
  [
    [
      "OpenAI Blog",
      "Introducing Lantern, a speech model that translates live calls",
      "OpenAI's Lantern translates live phone calls between 40 languages with under a second of delay.",
    ],
    [
      "Reuters",
      "Mistral raises $2 billion to build data centres in Europe",
      "The funding round values Mistral at $30 billion and will pay for three data centres.",
    ],
    [
      "TechCrunch",
      "OpenAI launches Lantern, a speech model for live call translation",
      "Lantern reaches developers today and translates calls in 40 languages, OpenAI says.",
    ],
    [
      "Axios",
      "Senate panel advances the Model Ledger Act on AI audits",
      "The bill would require yearly outside audits of the largest AI models.",
    ],
    ["Financial Times", "Mistral valued at $30bn after $2bn funding round"],
    [
      "The Verge",
      "OpenAI's new Lantern model translates your phone calls live",
      "The speech model keeps a caller's own voice while it translates into 40 languages.",
    ],
    [
      "Anthropic Blog",
      "Claude agents can now hand long tasks to each other with Relay",
      "Relay lets one AI agent pass unfinished work to another, with a log that people can inspect.",
    ],
    [
      "Bloomberg",
      "Mistral raises $2 billion at a $30 billion valuation",
      "Pension funds led the round, which Mistral will spend on European data centres.",
    ],
    ["Semafor", "Model Ledger Act clears Senate panel, bringing AI audits closer"],
    [
      "VentureBeat",
      "Anthropic's Relay lets Claude agents hand off long tasks",
      "Enterprises can chain AI agents with Relay and review every hand-off.",
    ],
    [
      "Ars Technica",
      "OpenAI releases Lantern, which translates live calls in 40 languages",
      "In early use the Lantern speech model was quick, though it stumbled over names.",
    ],
    [
      "MIT Technology Review",
      "Why small language models keep surprising the people who study them",
      "An explainer on what compact models learn, and why benchmarks miss it.",
    ],
    [
      "The Register",
      "Nvidia says a shortage of cooling parts will delay server shipments",
      "Some customers will wait an extra quarter for their racks.",
    ],
    ["Google News", "Libraries report a rise in requests for books that chatbots made up"],
  ],
  [
    [
      "Google AI Blog",
      "Introducing Gemini Fieldnotes, an offline research notebook",
      "Google's Fieldnotes runs on the phone and sorts photos, recordings and notes without a connection.",
    ],
    ["Engadget", "Google launches Gemini Fieldnotes, a research notebook that works offline"],
    [
      "ZDNet",
      "Google's Gemini Fieldnotes notebook is out now, and it works offline",
      "The Fieldnotes app is free on recent Android phones.",
    ],
    ["The Information", "Perplexity acquires citation startup Quillmark for $180 million"],
    [
      "TechCrunch",
      "Perplexity buys Quillmark, a citation-checking startup, for $180M",
      "Quillmark's team of 25 will work on Perplexity's source checking.",
    ],
    [
      "Wired",
      "I let an AI model plan my week. Here is what it got wrong",
      "A first-person look at the limits of automatic scheduling.",
    ],
    [
      "AWS AI Blog",
      "How to evaluate a retrieval pipeline before it reaches production",
      "A step-by-step tutorial on test sets, metrics and cost.",
    ],
  ],
  [
    [
      "Microsoft AI Blog",
      "Copilot agents now reconcile invoices with Tallybook",
      "Microsoft's Tallybook gives finance teams AI agents that match invoices to orders.",
    ],
    ["Fortune", "Microsoft's Tallybook puts Copilot agents to work on invoices"],
    [
      "Reuters",
      "EU regulators open an inquiry into xAI's Grok over training data",
      "The European Commission asked xAI to document the sources of its training data within 60 days.",
    ],
    ["Financial Times", "Brussels opens inquiry into xAI over Grok training data"],
    [
      "The Verge",
      "Meta reorganises its AI lab and moves 400 researchers to product teams",
      "Meta told staff that no jobs will be cut.",
    ],
  ],
  [
    [
      "NVIDIA Blog",
      "NVIDIA unveils Kestrel, a low-power chip for warehouse robots",
      "Kestrel runs vision models on 15 watts and ships in the spring.",
    ],
    [
      "The Register",
      "Nvidia launches 15-watt Kestrel chip for warehouse robots",
      "The Kestrel part trades peak speed for battery life.",
    ],
    [
      "VentureBeat",
      "Harborlight raises $45 million Series B for AI agents that file customs forms",
      "The startup says that its agents handle 10,000 shipments a day.",
    ],
    ["Axios", "OpenAI signs a ten-year deal for geothermal power"],
  ],
  [
    [
      "Meta AI Blog",
      "Introducing Tidepool, an open model for ocean forecasting",
      "Meta is releasing Tidepool's weights, with ten years of training data.",
    ],
    [
      "Ars Technica",
      "Meta releases Tidepool, an open ocean forecasting model",
      "Tidepool predicts currents ten days ahead on a single GPU.",
    ],
    [
      "Bloomberg",
      "Anthropic opens a Nairobi office and plans to hire 200",
      "It is Anthropic's first office in Africa.",
    ],
    [
      "Wired",
      "What the history of the spreadsheet teaches us about AI at work",
      "An essay on tools that changed jobs without ending them.",
    ],
  ],
  [
    ["Semafor", "Canada proposes a law to label AI-generated political ads"],
    [
      "TechCrunch",
      "xAI launches Grok Sketch, which turns drawings into 3D models",
      "The feature is open to paying subscribers first.",
    ],
    [
      "MIT Technology Review",
      "Study finds that AI tutors help most when they withhold answers",
      "Researchers followed 3,000 pupils for a school year.",
    ],
    [
      "ZDNet",
      "OpenAI adds spending limits for agents that shop online",
      "People can now cap what an AI agent may spend on each task.",
    ],
  ],
  [
    ["Fortune", "Chip-cooling startup Frostline files for a $600 million IPO"],
    [
      "Reuters",
      "Google and Microsoft agree on a shared format for AI energy reports",
      "Both will publish quarterly figures for each data centre region.",
    ],
    ["Engadget", "Mistral releases Brise, a small coding model for laptops"],
    ["The Information", "OpenAI's finance team doubles as enterprise sales grow"],
  ],
];
