# yaml-language-server: $schema=./roster.schema.json
#
# The locked roster (§6). `fingerprint` covers each name and tier; aliases, domains and feeds may change freely.
# A feed is a `url`, or a `query` for Google News. `site_wide` marks a feed that needs filtering to AI news.
# A `fallback` is read only when the feed before it fails. `feed_type` is that of the first feed.

size: 24
fingerprint: 94915ec7933e95a550bfa7cccad11ccd909fa51f0005cd59fd3c04adc0f4f8f6

tiers:
  - { tier: 1, label: Corporate AI Blogs }
  - { tier: 2, label: Specialist AI Press }
  - { tier: 3, label: Global Newswires & Business Press }
  - { tier: 4, label: Category Wire }

publications:
  - name: Google AI Blog
    tier: 1
    aliases: [Google AI, Google Blog, The Keyword]
    domains: [blog.google, ai.googleblog.com]
    feed_type: rss
    feeds:
      - url: https://blog.google/innovation-and-ai/technology/ai/rss/
  - name: OpenAI Blog
    tier: 1
    aliases: [OpenAI, OpenAI News]
    domains: [openai.com]
    feed_type: rss
    feeds:
      - url: https://openai.com/news/rss.xml
  - name: Anthropic Blog
    tier: 1
    aliases: [Anthropic, Anthropic News]
    domains: [anthropic.com]
    feed_type: google-news
    feeds:
      - query: "site:anthropic.com"
  - name: NVIDIA Blog
    tier: 1
    aliases: [NVIDIA AI Blog]
    domains: [blogs.nvidia.com]
    feed_type: rss
    feeds:
      - url: https://blogs.nvidia.com/blog/category/generative-ai/feed/
  - name: Microsoft AI Blog
    tier: 1
    aliases: [Microsoft AI, Microsoft Source]
    domains: [news.microsoft.com, blogs.microsoft.com]
    feed_type: rss
    feeds:
      - url: https://news.microsoft.com/source/topics/ai/feed/
  - name: Meta AI Blog
    tier: 1
    aliases: [Meta AI, AI at Meta]
    domains: [ai.meta.com]
    feed_type: google-news
    feeds:
      - query: "site:ai.meta.com"
  - name: AWS AI Blog
    tier: 1
    aliases: [AWS Machine Learning Blog, AWS ML Blog]
    domains: [aws.amazon.com]
    feed_type: rss
    feeds:
      - url: https://aws.amazon.com/blogs/machine-learning/feed/
  - name: TechCrunch
    tier: 2
    domains: [techcrunch.com]
    feed_type: rss
    feeds:
      - url: https://techcrunch.com/category/artificial-intelligence/feed/
  - name: VentureBeat
    tier: 2
    domains: [venturebeat.com]
    feed_type: rss
    feeds:
      - url: https://feeds.feedburner.com/venturebeat/SZYF
        site_wide: true
      - url: https://venturebeat.com/feed/
        site_wide: true
        fallback: true
      - query: "site:venturebeat.com"
        site_wide: true
        fallback: true
  - name: The Verge
    tier: 2
    domains: [theverge.com]
    feed_type: atom
    feeds:
      - url: https://www.theverge.com/rss/ai-artificial-intelligence/index.xml
  - name: Wired
    tier: 2
    aliases: [Wired Magazine]
    domains: [wired.com]
    feed_type: rss
    feeds:
      - url: https://www.wired.com/feed/tag/ai/latest/rss
  - name: ZDNet
    tier: 2
    domains: [zdnet.com]
    feed_type: rss
    feeds:
      - url: https://www.zdnet.com/rss/news/
        site_wide: true
      - query: "site:zdnet.com AI"
        fallback: true
  - name: Ars Technica
    tier: 2
    domains: [arstechnica.com]
    feed_type: rss
    feeds:
      - url: https://arstechnica.com/ai/feed/
  - name: Reuters
    tier: 3
    aliases: [Reuters News]
    domains: [reuters.com]
    feed_type: google-news
    feeds:
      - query: "site:reuters.com AI"
  - name: Bloomberg
    tier: 3
    aliases: [Bloomberg News]
    domains: [bloomberg.com]
    feed_type: rss
    feeds:
      - url: https://feeds.bloomberg.com/technology/news.rss
        site_wide: true
  - name: Financial Times
    tier: 3
    aliases: [FT]
    domains: [ft.com]
    feed_type: rss
    feeds:
      - url: https://www.ft.com/artificial-intelligence?format=rss
      - query: "site:ft.com AI"
        fallback: true
  - name: MIT Technology Review
    tier: 3
    aliases: [MIT Tech Review, Technology Review]
    domains: [technologyreview.com]
    feed_type: rss
    feeds:
      - url: https://www.technologyreview.com/topic/artificial-intelligence/feed
  - name: The Register
    tier: 3
    aliases: [El Reg]
    domains: [theregister.com, theregister.co.uk]
    feed_type: atom
    feeds:
      - url: https://www.theregister.com/software/ai_ml/headlines.atom
  - name: Axios
    tier: 3
    domains: [axios.com]
    feed_type: rss
    feeds:
      - url: https://api.axios.com/feed/
        site_wide: true
      - url: https://www.axios.com/feeds/feed.rss
        site_wide: true
        fallback: true
      - query: "site:axios.com AI"
        fallback: true
  - name: Fortune
    tier: 3
    aliases: [Fortune Magazine]
    domains: [fortune.com]
    feed_type: rss
    feeds:
      - url: https://fortune.com/feed/fortune-feeds/?id=3230629
        site_wide: true
      - query: "site:fortune.com AI"
        fallback: true
  - name: Engadget
    tier: 3
    domains: [engadget.com]
    feed_type: rss
    feeds:
      - url: https://www.engadget.com/rss.xml
        site_wide: true
      - query: "site:engadget.com AI"
        fallback: true
  - name: The Information
    tier: 3
    domains: [theinformation.com]
    feed_type: atom
    feeds:
      - url: https://www.theinformation.com/feed
        site_wide: true
      - query: "site:theinformation.com AI"
        fallback: true
  - name: Semafor
    tier: 3
    domains: [semafor.com]
    feed_type: rss
    feeds:
      - url: https://www.semafor.com/rss.xml
        site_wide: true
      - query: "site:semafor.com AI"
        fallback: true
  - name: Google News
    tier: 4
    domains: [news.google.com]
    feed_type: google-news
    feeds:
      - query: "AI model launch"
      - query: "AI chatbot new feature"
      - query: "AI startup funding round"
      - query: "AI acquisition OR IPO"
      - query: "AI agents"
      - query: "agentic AI enterprise"
      - query: "AI industry"
      - query: "AI regulation"
      - query: "AI analysis"
      - query: "AI research study"
