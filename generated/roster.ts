// Generated from spec/roster.yaml by `npm run generate`. Do not edit.

import type { FeedType } from "./schemas.ts";

export interface Feed {
  readonly url: string;
  /** The feed covers more than AI, so its items need filtering. */
  readonly site_wide: boolean;
  /** The feed is read only when the one before it fails. */
  readonly fallback: boolean;
}

export interface Publication {
  readonly name: string;
  readonly tier: number;
  readonly tier_label: string;
  readonly aliases: readonly string[];
  readonly domains: readonly string[];
  readonly feed_type: FeedType;
  readonly feeds: readonly Feed[];
}

export interface Roster {
  readonly size: number;
  /** SHA-256 of the canonical JSON of every name and tier, sorted by name. */
  readonly fingerprint: string;
  readonly publications: readonly Publication[];
}

export const roster: Roster = {
  size: 24,
  fingerprint: "94915ec7933e95a550bfa7cccad11ccd909fa51f0005cd59fd3c04adc0f4f8f6",
  publications: [
    {
      name: "Google AI Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["Google AI", "Google Blog", "The Keyword"],
      domains: ["blog.google", "ai.googleblog.com"],
      feed_type: "rss",
      feeds: [{ url: "https://blog.google/innovation-and-ai/technology/ai/rss/", site_wide: false, fallback: false }],
    },
    {
      name: "OpenAI Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["OpenAI", "OpenAI News"],
      domains: ["openai.com"],
      feed_type: "rss",
      feeds: [{ url: "https://openai.com/news/rss.xml", site_wide: false, fallback: false }],
    },
    {
      name: "Anthropic Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["Anthropic", "Anthropic News"],
      domains: ["anthropic.com"],
      feed_type: "google-news",
      feeds: [
        {
          url: "https://news.google.com/rss/search?q=site%3Aanthropic.com%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
      ],
    },
    {
      name: "NVIDIA Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["NVIDIA AI Blog"],
      domains: ["blogs.nvidia.com"],
      feed_type: "rss",
      feeds: [{ url: "https://blogs.nvidia.com/blog/category/generative-ai/feed/", site_wide: false, fallback: false }],
    },
    {
      name: "Microsoft AI Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["Microsoft AI", "Microsoft Source"],
      domains: ["news.microsoft.com", "blogs.microsoft.com"],
      feed_type: "rss",
      feeds: [{ url: "https://news.microsoft.com/source/topics/ai/feed/", site_wide: false, fallback: false }],
    },
    {
      name: "Meta AI Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["Meta AI", "AI at Meta"],
      domains: ["ai.meta.com"],
      feed_type: "google-news",
      feeds: [
        {
          url: "https://news.google.com/rss/search?q=site%3Aai.meta.com%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
      ],
    },
    {
      name: "AWS AI Blog",
      tier: 1,
      tier_label: "Corporate AI Blogs",
      aliases: ["AWS Machine Learning Blog", "AWS ML Blog"],
      domains: ["aws.amazon.com"],
      feed_type: "rss",
      feeds: [{ url: "https://aws.amazon.com/blogs/machine-learning/feed/", site_wide: false, fallback: false }],
    },
    {
      name: "TechCrunch",
      tier: 2,
      tier_label: "Specialist AI Press",
      aliases: [],
      domains: ["techcrunch.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://techcrunch.com/category/artificial-intelligence/feed/", site_wide: false, fallback: false },
      ],
    },
    {
      name: "VentureBeat",
      tier: 2,
      tier_label: "Specialist AI Press",
      aliases: [],
      domains: ["venturebeat.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://feeds.feedburner.com/venturebeat/SZYF", site_wide: true, fallback: false },
        { url: "https://venturebeat.com/feed/", site_wide: true, fallback: true },
        {
          url: "https://news.google.com/rss/search?q=site%3Aventurebeat.com%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: true,
          fallback: true,
        },
      ],
    },
    {
      name: "The Verge",
      tier: 2,
      tier_label: "Specialist AI Press",
      aliases: [],
      domains: ["theverge.com"],
      feed_type: "atom",
      feeds: [
        { url: "https://www.theverge.com/rss/ai-artificial-intelligence/index.xml", site_wide: false, fallback: false },
      ],
    },
    {
      name: "Wired",
      tier: 2,
      tier_label: "Specialist AI Press",
      aliases: ["Wired Magazine"],
      domains: ["wired.com"],
      feed_type: "rss",
      feeds: [{ url: "https://www.wired.com/feed/tag/ai/latest/rss", site_wide: false, fallback: false }],
    },
    {
      name: "ZDNet",
      tier: 2,
      tier_label: "Specialist AI Press",
      aliases: [],
      domains: ["zdnet.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://www.zdnet.com/rss/news/", site_wide: true, fallback: false },
        {
          url: "https://news.google.com/rss/search?q=site%3Azdnet.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "Ars Technica",
      tier: 2,
      tier_label: "Specialist AI Press",
      aliases: [],
      domains: ["arstechnica.com"],
      feed_type: "rss",
      feeds: [{ url: "https://arstechnica.com/ai/feed/", site_wide: false, fallback: false }],
    },
    {
      name: "Reuters",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: ["Reuters News"],
      domains: ["reuters.com"],
      feed_type: "google-news",
      feeds: [
        {
          url: "https://news.google.com/rss/search?q=site%3Areuters.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
      ],
    },
    {
      name: "Bloomberg",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: ["Bloomberg News"],
      domains: ["bloomberg.com"],
      feed_type: "rss",
      feeds: [{ url: "https://feeds.bloomberg.com/technology/news.rss", site_wide: true, fallback: false }],
    },
    {
      name: "Financial Times",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: ["FT"],
      domains: ["ft.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://www.ft.com/artificial-intelligence?format=rss", site_wide: false, fallback: false },
        {
          url: "https://news.google.com/rss/search?q=site%3Aft.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "MIT Technology Review",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: ["MIT Tech Review", "Technology Review"],
      domains: ["technologyreview.com"],
      feed_type: "rss",
      feeds: [
        {
          url: "https://www.technologyreview.com/topic/artificial-intelligence/feed",
          site_wide: false,
          fallback: false,
        },
      ],
    },
    {
      name: "The Register",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: ["El Reg"],
      domains: ["theregister.com", "theregister.co.uk"],
      feed_type: "atom",
      feeds: [{ url: "https://www.theregister.com/software/ai_ml/headlines.atom", site_wide: false, fallback: false }],
    },
    {
      name: "Axios",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: [],
      domains: ["axios.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://api.axios.com/feed/", site_wide: true, fallback: false },
        { url: "https://www.axios.com/feeds/feed.rss", site_wide: true, fallback: true },
        {
          url: "https://news.google.com/rss/search?q=site%3Aaxios.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "Fortune",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: ["Fortune Magazine"],
      domains: ["fortune.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://fortune.com/feed/fortune-feeds/?id=3230629", site_wide: true, fallback: false },
        {
          url: "https://news.google.com/rss/search?q=site%3Afortune.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "Engadget",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: [],
      domains: ["engadget.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://www.engadget.com/rss.xml", site_wide: true, fallback: false },
        {
          url: "https://news.google.com/rss/search?q=site%3Aengadget.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "The Information",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: [],
      domains: ["theinformation.com"],
      feed_type: "atom",
      feeds: [
        { url: "https://www.theinformation.com/feed", site_wide: true, fallback: false },
        {
          url: "https://news.google.com/rss/search?q=site%3Atheinformation.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "Semafor",
      tier: 3,
      tier_label: "Global Newswires & Business Press",
      aliases: [],
      domains: ["semafor.com"],
      feed_type: "rss",
      feeds: [
        { url: "https://www.semafor.com/rss.xml", site_wide: true, fallback: false },
        {
          url: "https://news.google.com/rss/search?q=site%3Asemafor.com%20AI%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: true,
        },
      ],
    },
    {
      name: "Google News",
      tier: 4,
      tier_label: "Category Wire",
      aliases: [],
      domains: ["news.google.com"],
      feed_type: "google-news",
      feeds: [
        {
          url: "https://news.google.com/rss/search?q=AI%20model%20launch%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20chatbot%20new%20feature%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20startup%20funding%20round%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20acquisition%20OR%20IPO%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20agents%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=agentic%20AI%20enterprise%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20industry%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20regulation%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20analysis%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
        {
          url: "https://news.google.com/rss/search?q=AI%20research%20study%20when%3A2d&hl=en-US&gl=US&ceid=US:en",
          site_wide: false,
          fallback: false,
        },
      ],
    },
  ],
};
