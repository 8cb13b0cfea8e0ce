# yaml-language-server: $schema=./vocabulary.schema.json
#
# The word lists and patterns of text analysis. Edit them, then run `npm run generate`. See docs/quality.md.
#
# A *pattern* is a regular expression, matched on whole words of lower-case text with straight quotes and no accents.
# Everything else is a plain word or phrase. A *cue* adds its `headline` weight when one of its patterns is in the
# headline, and its `summary` weight for each of the first two found in the summary.

# A company's products and people count as mentions of it, in tagging, search and story similarity.
# `household` names, and their company, are in the news daily, so sharing one is weak evidence that two stories match.
companies:
  openai:
    publishers: [OpenAI Blog]
    household: [chatgpt, gpt, altman]
    names: [codex, sora, dall-e, brockman, sarah friar, fidji simo, brad lightcap, pachocki, chris lehane]
  anthropic:
    publishers: [Anthropic Blog]
    household: [claude]
    names: [amodei, opus, sonnet, haiku, mythos, fable, cowork, jack clark, krieger, jared kaplan, boris cherny]
  google:
    publishers: [Google AI Blog]
    household: [gemini, deepmind]
    names: [gemma, notebooklm, waze, pixel, veo, imagen, lyria, nano banana, synthid, alphafold, alphaevolve,
      antigravity, vertex ai, ai overviews, ai mode, gmail, chromebook, tpu, pichai, hassabis, sergey brin,
      jeff dean]
  microsoft:
    publishers: [Microsoft AI Blog]
    household: [copilot]
    names: [azure, bing, github, linkedin, xbox, windows 11, powerpoint, sharepoint, onedrive, visual studio, vs code,
      maia, redmond, nadella, suleyman]
  meta:
    publishers: [Meta AI Blog]
    household: [zuckerberg]
    names: [facebook, instagram, whatsapp, llama, muse spark, ray-ban, oculus, reality labs, superintelligence labs,
      alexandr wang, bosworth, mosseri]
  nvidia:
    publishers: [NVIDIA Blog]
    household: [huang]
    names: [nemotron, geforce, rtx, cuda, dgx, dlss, nvlink, omniverse, blackwell, vera rubin, jetson, h20, h100,
      h200, b200, gb200, gb300]
  xai:
    household: [grok]
    names: [spacexai, grokipedia]
  amazon:
    publishers: [AWS AI Blog]
    household: [aws, bedrock]
    names: [alexa, sagemaker, agentcore, trainium, kiro, zoox, jassy, matt garman]
  apple:
    household: [siri]
    names: [iphone, ipad, ios, macos, macbook, airpods, vision pro, xcode, tim cook, ternus]
  mistral: { names: [mixtral, codestral, devstral, magistral, voxtral, le chat, arthur mensch] }
  perplexity: { names: [aravind srinivas, comet browser] }
  alibaba: { names: [qwen] }
  bytedance: { names: [tiktok, seedance, seedream, doubao, capcut] }
  moonshot: { names: [kimi] }
  deepseek: { names: [liang wenfeng] }
  zhipu: { names: [glm] }
  baidu: { names: [ernie] }
  tencent: { names: [hunyuan, wechat] }
  kuaishou: { names: [kling] }
  minimax: { names: [hailuo] }
  huawei: { names: [ren zhengfei] }
  samsung: { names: [exynos] }
  amd: { names: [lisa su, radeon, ryzen, epyc] }
  intel: { names: [lip-bu tan, xeon] }
  qualcomm: { names: [snapdragon] }
  broadcom: { names: [hock tan, vmware] }
  ibm: { names: [watsonx, arvind krishna] }
  oracle: { names: [larry ellison] }
  salesforce: { names: [agentforce, slackbot, benioff] }
  adobe: { names: [photoshop, firefly] }
  softbank: { names: [masayoshi] }
  tesla: { names: [optimus, cybercab] }
  spacex: { names: [starlink, starship] }
  palantir: { names: [alex karp] }
  anduril: { names: [palmer luckey] }
  databricks: { names: [ghodsi] }
  huggingface: { names: [delangue] }
  cohere: { names: [aidan gomez] }
  anysphere: { names: [cursor] }
  cognition: { names: [devin, windsurf] }
  replit: { names: [amjad masad] }
  snap: { names: [snapchat, evan spiegel] }
  waymo: { names: [mawakana] }
  elevenlabs: { names: [staniszewski] }
  midjourney: { names: [david holz] }
  coreweave: { names: [intrator] }
  cerebras: { names: [andrew feldman] }
  uber: { names: [khosrowshahi] }

# Mentions that do not make a company the subject. They are removed before topics are scored.
asides:
  - (former|ex)[- ]\w+( deepmind)?
  - \w+-(like|style|class|level)
  - \w+ (moment|alums?|alumni|veterans?|rivals?|challengers?|competitors?|partner|killer|alternative)
  - \w+-backed
  - "plus: .*"
  - (like|such as|than|rivals?|challenging|alternatives? to|gap with|take on|without) \w+('s \w+)?(,? (and|or) \w+('s \w+)?)?
  - (us|u\.s\.|federal) (judge|court|jury)
  - meta-(analysis|learning|monitoring|data|prompt\w*)
  - (federal|fbi|ice|border|secret|travel|estate|insurance|free|talent|literary|foreign|nerve|human) agents?

# A topic applies when its cues score 1. For a topic with a `company`, a model decides from where and how often the
# company is named, and cues add to that: a score of 2 is usually enough by itself.
topics:
  openai: { company: openai }
  anthropic: { company: anthropic }
  google:
    company: google
    cues: [{ headline: 1, summary: 0.5, patterns: [alphabet, "^(youtube|chrome|android)"] }, { headline: 0.5, patterns: [youtube, chrome, android] }]
  microsoft: { company: microsoft }
  meta: { company: meta }
  nvidia: { company: nvidia }
  xai:
    company: xai
    cues: [{ headline: 1, patterns: ["(?<!(tesla|spacex).*)musk(?!.*(tesla|spacex))"] }]
  mistral: { company: mistral }
  perplexity: { company: perplexity }
  agents:
    cues:
      - headline: 1
        summary: 0.5
        patterns: ["agents?", agentic, 'agent(core|force|kit)', "subagents?", mcp, model context protocol, openclaw, computer use, a2a, multi-?agent, manus, nova act]
      - headline: 0.5
        summary: 0.5
        patterns: ["(autonomous|coding|is an|the ai|an ai|multiple ai|secure ai) agents?", on your behalf, autonomous(ly)?, harness(es)?, sandbox(es)?, "long-(horizon|running)", "(multi-?step|independent|autonomous) (tasks?|workflows?)", tool (use|calls?|calling), "(ai|digital) (coworkers?|teammates?|employees?)", on (its|their) own]
      # A model that acts on its own is an agent, whatever the headline calls it.
      - headline: 1
        summary: 0.5
        patterns:
          - rogue
          - prompt injections?
          - (escap\w+|broke out|breaks? out|breaking out) (\S+ ){0,3}(containment|sandbox|test\w*)
          - (models?|claude|chatgpt|openai|anthropic)('s)? (\S+ ){0,3}(hack(ed|ing)?|breach(ed)?|attacked|escaped|broke into)
          - (hacked|breached) by (\S+ ){0,3}(models?|ai)
          - autonomous (\S+ )?(cyber\w*|hack\w*|attacks?|ai)
  funding:
    cues:
      - headline: 1
        summary: 0.5
        patterns:
          - 'rais(e[sd]?|ing) (\S+ ){0,3}[$€£]\d\S*'
          - '(lands|secures|nabs|bags|snags|closes|gets|seeks|picks up|scores) (\S+ ){0,2}[$€£]\d\S*(?!.*(deal|contract|order|fine))'
          - '[$€£]\d\S* (\S+ ){0,3}(round|raise|funding|fund|seed|loan|financing|debt|bonds?|stake|investment in)'
          - series [a-h]
          - (pre-)?seed (round|funding)
          - (funding|investment) (round|talks)
          - (in|new|fresh|raises?|seeks?) (funding|funds|capital)
          - financing
          - fundrais\w+
          - valuation
          - valued at
          - unicorn
          - ipos?
          - (go|goes|going) public
          - (market|trading|stock|shanghai|hong kong|london|us|nasdaq|nyse|wall street) (debut|listing)|debut on (the )?(nasdaq|nyse|wall street)
          - acqui(res?|red|ring|sitions?|-?hires?)
          - takeover
          - buyout
          - merger
          - (buys?|buying|bought) (\S+ ){0,4}(startup|firm|company|maker|stake)
          - (buys?|buying|bought) (\S+ ){1,4}for (\S+ )?[$€£]\d\S*
          - invest(s|ing|ed)? (\S+ ){0,4}in (\S+ ){0,3}(startup|lab|openai|anthropic|xai|mistral|perplexity)
          - (bond|debt|share) (sale|deal|offering)
          - stake in
          - stealth with
          - '(invest(s|ing|ed)?|bets|puts|pours) (\S+ ){0,2}[$€£]\d\S* (\w+ )?(in|into|on)(?! (\S+ ){0,2}(plant|hub|factory|data cent|infrastructure|campus|fab))'
          - ^\w+ (buys|bought|to buy|is buying|snaps up)(?!.*(chips|gpus|power))
          - (vc|venture) (firm|fund|funding)
          - private credit
          - (in talks|seeks?|looks?|plans?|aims?|set|nears?|looking|seeking) to (raise(?! (\S+ )?(prices?|rates?|pay|awareness))|buy(?!.*(chips|gpus|power))|acquire|invest|borrow|list)
          - (nears?|weighs?|explores?|mulls?|eyes|considers?) (\S+ ){0,3}(sale|listing|bid|offering|purchase|investment)
          - 'valu(es?|ing) (\S+ ){1,3}at [$€£]\d\S*'
          - tender offer|secondary sale|spac|s-1|term sheet|convertible (notes?|bonds?)|credit (line|facility)|junk bonds?
          - (bond|debt|credit) markets?|bond (investors|buyers)
          - (leads?|led|joins?) (\S+ ){0,3}round
          - m&a|merges? with|to merge
          - borrow(s|ing)
          - (shopping for|bids? for|offer for) (\S+ ){0,3}(startups?|compan(y|ies)|firms?)
      - headline: 0.5
        summary: 0.5
        patterns: ["rais(e[sd]?|ing)", funding, "loans?", debt, "invest(s|ments?)?", led by, venture, backs, exits]
  regulation:
    cues:
      - headline: 1
        summary: 0.6
        patterns:
          - (de)?regulat\w+
          - legislat(ion|ures?|ive)
          - lawmakers?
          - policymakers?
          - congress\w*
          - senat(e|ors?)
          - parliament
          - white house
          - trump('s)? (admin\w*|officials?|order|signs|ai|plans?)
          - executive order
          - (ai|services|markets|safety|privacy|chips|security|protection|accountability|fakes) act|gdpr|dma|dsa|section 230|[sah]b ?\d{2,4}
          - (ai|state|federal|new|safety|media|privacy|copyright) laws?
          - (ai|house|safety|bipartisan|state|new|draft|chatbot|privacy) bills?|bills? (to|would|that|targeting)
          - (signs?|vetoe?s?|passes|proposes?|introduces?|drafts?) (\S+ ){0,3}(bills?|laws?|rules|ban)
          - pre-?empt(s|ion)?|rulemaking|entity list|cease-and-desist|subpoena\w*|czar
          - capitol hill|house (panel|committee|democrats|republicans)|city council|mayor|newsom|lutnick|bessent|kratsios
          - (privacy|data protection|competition|cyberspace|market) (authority|commission\w*|office|administration)
          - (government|state|federal|us|china|uk) (review|vetting|testing|oversight|controls?|approval|probe|curbs?)
          - (ai|safety|global) (treaty|accord|rules|guidelines|oversight)
          - (chip|ai) (smuggling|exports?|curbs?|restrictions)
          - (ai|tech|public|industrial) policy
          - export (controls?|curbs?|rules?|bans?|restrictions?|licen[sc]es?)
          - antitrust
          - moratorium
          - sanctions
          - tariffs?
          - blacklist\w*
          - crackdown
          - watchdog
          - attorneys? general|city attorney
          - ftc|fcc|doj|cma|nist|cisa|caisi|cfius|epa|ferc|ofcom|justice department|eu|european commission|brussels
          - commerce (department|secretary)
          - treasury
          - super pac
          - lobby\w*
          - governor|gov\.
          - politicians?|ministers?|state ags?
          - tax breaks?|subsid(y|ies)
          - (eu|new|state|federal) rules
          - (ai|app|state|chip|model) ban|ban on
          - (global|international) (ai )?governance
          - (safety|federal|government|cyber) (agency|institute)
          - (voluntary|federal|national) (\S+ )?(framework|standards?)
          - midterms?
          - >-
            (us|u\.s\.|china|beijing|washington|uk|britain|india|europe|japan|korea|australia|canada|germany|france|italy|spain|brazil|california|texas|florida|new
            york|san francisco|states?|city|county|government) (?!judge|court)(\S+ ){0,2}(bans?|banning|halts|restrict\w*|curbs?|probes?|investigat\w+|rules|approves?|eases|orders|demands|fines|mandates?|requires?|tightens?|outlaws?|bars|sues)
      - headline: 0.5
        summary: 0.4
        patterns:
          - governments?
          - trump
          - pentagon
          - urg(es?|ing)|calls? (for|on)|(open|signs?) (letter|statement)|petition
          - open[- ](weights?|source (ai|models?))|open-source (ai|models?)
          - us-china|geopolit\w+|sovereignty
          - scrutiny|compliance
          - elections?|voters|political|politics
          - illegal|liability|enforce\w*|mandat\w+
          - national security
          - investigat\w+
          - federal
          - administration
          - officials?
          - ban(s|ned|ning)?
          - rules?
          - laws?
          - polic(y|ies)
          - restrict\w+
          - curbs?
          - exports?
          - licen[sc]e[ds]?
          - approv(al|e[sd])
          - order(s|ed)
          - fine[sd]
          - probes?
          - oversight
          - washington|beijing
          - republicans?|democrats?
      - headline: 0.5
        patterns: ['(us|u\.s\.|china|chinese|europe|uk|state|states)']

# A model chooses the category, starting from these scores. A category that it was not trained on wins when it has the
# highest score, and the earlier one wins a tie. `topics` adds a weight for each topic found.
# A story in a `commentary` category needs more in common with another to count as a report of the same event.
categories:
  funding:
    topics: { funding: 4 }
  analysis:
    commentary: true
    publishers:
      { AWS AI Blog: 2.2, MIT Technology Review: 2, Wired: 0.8, VentureBeat: 1.1, OpenAI Blog: 0.7, NVIDIA Blog: 0.7, Fortune: 0.7, ZDNet: 0.7, Google AI Blog: 0.5 }
    cues:
      - headline: 2.5
        patterns:
          - ^(watch )?(how|why|what|when|where|who|which|inside|behind|can|could|should|will|would|is|are|do|does|did|here's|these|forget|beyond|please|stop)
          - '\w+\?'
          - (here's|here is|and|but|on|is|\w+:) (how|why|what)
          - how to
          - i|i'm|i've|my|me
          - opinion|analysis|commentary|breakingviews|explainer|explained|explains|review(?=:|$)|interview|podcast|newsletter|hands-on|guide|lessons|takeaways|the download
          - ^(the )?\d+ (\w+ ){0,2}(ways|things|tips|reasons|takeaways|questions|charts|lessons|claims|signs|tricks|steps)
          - q&a|deep dive|tutorial|best practices|case study|explainer|cheat sheet|vs\.?|versus
          - what (to know|it means|we know|to expect|you need)|everything (you|we)
          - the (case|trouble|problem|truth|rise|myth|limits|art|age) (for|against|with|about|of)
      - headline: 1.1
        patterns:
          - ^(the|a|an|this|your|it's|there's|we|you|everyone|nobody|ai)
          - ^(?!introducing|announcing|launching|hugging|thinking|beijing|boeing)\w{3,}ing
          - ^watch
          - '[a-z]{4,}\. \w+'
          - \w+, not
          - it's time|this is|roundup|briefing
          - needs?|must|should|thinks|experts|matters
          - (is|are) (becoming|changing|reshaping|rewriting|transforming|eating|killing|winning|losing|making|turning)
          - (more|less|better|worse|harder|easier|bigger) (\S+ ){0,2}than|too (\w+ to|much|late|big)
          - \w+, (why|how|what)|why \w+
          - (study|survey|report|research|poll) (finds|shows|suggests|says)|researchers (find|found)
      - headline: 0.6
        patterns: [how|why|what, "(is|are|does|do|ca|did|could|wo|would|should)n't|not", might|may|could|really|actually|still|just|already]
      - headline: 0.6
        patterns: [future|era|problem|race|boom|bubble|moment|lesson|challenge|anxiety|shows, study|survey, debate|dilemma|playbook|paradox|reckoning|hype|myth]
      - headline: 0.45
        patterns: ["is(?! \\w+ing)|are"]
      - summary: 0.8
        patterns:
          - (in )?this (post|article|guide|episode|story|week's)
          - podcast|episode|newsletter|column|interview|essay
          - (learn|see|here's|explore|discover) (how|why|what)
          - i|i'm|i've|my|we|our
          - experts|study|survey|explains?|argues?
          - '\w+\?'
  agents:
    topics: { agents: 2.1 }
    cues:
      - headline: 0.9
        patterns: ["agents?"]
  launches:
    cues:
      - headline: 4
        patterns: [^(introducing|announcing|launching|meet), (now|generally) available, available (to|for|on|in)]
      - headline: 2.2
        summary: 0.6
        patterns:
          - (?<!(after|since|before|its) )launch(es|ed|ing)?(?!.*(factory|lab|initiative|program|campaign|probe|investigation|coalition|alliance|fund|group|institute|review|inquiry|infrastructure)\b)
          - releas(es|ed|ing)|release (\S+ ){0,3}(models?|weights|apps?|tools?)
          - unveil(s|ed|ing)?
          - introduc(es|ed|ing)
          - debuts
          - roll(s|ed|ing)? out
          - open[- ]sources|shows off|arrives|drops (its|a|new)
          - adds(?! to)|adding|updates|upgrades|revamps|ships|previews|brings
          - (can|will) now|is here|are here|goes live|go live|say hello|public (beta|preview)|early access|open beta
          - (is|are) (now )?(rolling|adding|bringing|launching)|comes? to (\S+ )?(android|ios|iphone|mac|windows|chrome|desktop|web)
          - (first|latest|newest|next-gen\w*|flagship|open|open-weights?|open-source) (\S+ ){0,2}(model|chip|device|app)
          - redesign\w*|makeover|expands (\S+ ){1,3}to|showcases|teases
          - now (lets|has|supports)
          - lets (you|users)
          - (is|are) (getting(?! into)|testing|coming to)
          - (gets|with) (a |an )?(new|ai)
          - new (\S+ ){0,3}(models?|features?|tools?|apps?|mode|assistant|device|version|glasses|chip)
      - headline: 0.6
        summary: 0.3
        patterns: [features?|tools?|apps?|models?|beta|version|available|announc\w+|upgraded|users]
      - headline: 0.5
        patterns: ['[a-z]+[- ]\d\.\d']
      - summary: 0.6
        patterns:
          - (new|latest|updated) (\S+ ){0,2}(features?|tools?|models?|apps?|version|mode|assistant|capabilit\w+)
          - (lets?|allows?|allowing|letting|helps?) (you|users|people|developers|customers)
          - (users|you|subscribers) (can|will be able to)
          - starting (today|this week|at)|(now|generally) available|available (now|today)|subscribers|pre-?orders?
  industry:
    base: 1
    publishers: { Reuters: 0.6, Bloomberg: 0.3, The Information: 0.3, Financial Times: 0.3 }
    topics: { regulation: 0.6 }
    cues:
      - headline: 1.1
        patterns:
          - says?|said|demands?|warns?|tells|told|accus\w+|claims|denies|admits|reportedly|exclusive|scoop|sources
          - su(es?|ed|ing)|lawsuit|judge|court|settle\w*
          - stocks?|shares|revenue|profit|earnings|forecasts?|sales
          - layoffs?|hires|resigns|steps down|leaving|appoint\w+|joins
          - partners?|partnership|deal|signs|delay\w*|shut\w* down|backlash|outage
      - headline: 0.8
        patterns:
          - approv\w+|orders?|bans?|fine[sd]|probes?|arrest\w*|charged|pleads?|rejects?|blocks?|pulls|removes|pauses|halts
          - trump|government|administration|pentagon|senate|lawmakers|police
          - hack(ed|ers?)|breach\w*|leak\w*|exposed|flaws?|malware|scam\w*
          - (is|are) (working on|developing|planning|considering)|plans? to|in talks|weighs|may (announce|launch|release)
          - data cent(er|re)s?|factory|plant|capex|spending
          - '[$€£]\d\S*|\d+%'

# Patterns that mark a story from a site-wide feed as AI news.
about_ai:
  - a\.?i|genai|agi|llms?|artificial (general )?intelligence|superintelligence
  - (machine|deep|reinforcement)[- ]learning|neural net\w*|computer vision
  - (language|foundation|frontier|reasoning|diffusion|world|open-weights?|generative) models?
  - chatbots?|deepfakes?|agentic|vibe[- ]cod\w+|coding agents?|prompt injection|facial recognition
  - openai|chatgpt|gpt|anthropic|claude|deepmind|google gemini|gemini (\d|app|live|pro|flash)|copilot|xai|spacexai|grok
  - mistral|deepseek|qwen|midjourney|hugging face|stable diffusion|elevenlabs|apple intelligence|sam altman|nvidia
  - humanoids?

# Headline prefixes that give the source or format, not the event. They are ignored when stories are compared.
lead_ins:
  - "(exclusive|scoop|breaking|updated?( \\d)?|sources?|reports?|docs?|documents?|filings?|memo|analysis|opinion|psa) ?[:-]"
  - (a look|an inside look) at|an? (profile|overview) of|an interview with|q&a with
  - watch

# Alternative spellings. Each is normalized to its key.
aliases:
  ai: [artificial intelligence]
  agi: [artificial general intelligence]
  llm: [large language model]
  mcp: [model context protocol]
  google: [alphabet]
  openai: [open ai]
  chatgpt: [chat gpt]
  xai: [spacexai, x ai]
  deepmind: [deep mind]
  huggingface: [hugging face]
  aws: [amazon web services]
  altman: [sam altman]
  amodei: [dario amodei, dario]
  hassabis: [demis hassabis, demis]
  huang: [jensen huang, jensen]
  musk: [elon musk, elon]
  nadella: [satya nadella, satya]
  pichai: [sundar pichai, sundar]
  zuckerberg: [mark zuckerberg, zuck]
  amd: [advanced micro devices]
  hynix: [sk hynix]
  foxconn: [hon hai]
  meta: [meta platforms]
  zhipu: [z ai]
  supermicro: [super micro]
  andreessen: [andreessen horowitz, marc andreessen]
  ycombinator: [y combinator, yc]
  ssi: [safe superintelligence]
  sutskever: [ilya sutskever, ilya]
  murati: [mira murati]
  lecun: [yann lecun]
  karpathy: [andrej karpathy]
  hinton: [geoffrey hinton]
  bezos: [jeff bezos]
  brockman: [greg brockman]
  trump: [donald trump, president trump]
  tsmc: [taiwan semiconductor manufacturing, taiwan semiconductor]
  nyt: [new york times]
  ny: [new york, nyc]
  sf: [san francisco]
  usa: [united states, america, american]
  uk: [united kingdom, britain, british]
  eu: [european union, european commission, europe, european, brussels]
  uae: [united arab emirates]
  china: [chinese, beijing]
  japan: [japanese]
  korea: [south korea, south korean, korean]
  india: [indian]
  france: [french]
  germany: [german]
  ireland: [irish]
  canada: [canadian]
  australia: [australian]
  taiwan: [taiwanese]
  israel: [israeli]
  russia: [russian]
  italy: [italian]
  spain: [spanish]
  netherlands: [dutch]
  sweden: [swedish]
  denmark: [danish]
  norway: [norwegian]
  finland: [finnish]
  switzerland: [swiss]
  ukraine: [ukrainian]
  iran: [iranian]
  brazil: [brazilian]
  mexico: [mexican]
  indonesia: [indonesian]
  malaysia: [malaysian]
  saudi: [saudi arabia]
  africa: [african]
  asia: [asian]
  fcc: [federal communications commission]
  fda: [food and drug administration]
  cma: [competition and markets authority]
  dma: [digital markets act]
  dsa: [digital services act]
  pentagon: [department of defense, defense department, department of war, dod]
  doj: [justice department, department of justice]
  ftc: [federal trade commission]
  whitehouse: [white house, trump administration, trump admin]
  defense: [defence]
  license: [licence]
  center: [centre]
  ceo: [chief executive officer, chief executive]
  cfo: [chief financial officer, finance chief]
  cto: [chief technology officer]
  coo: [chief operating officer]
  executive: [exec]
  vc: [venture capital, venture capitalist]
  gpu: [graphics processing unit]
  app: [application]
  organization: [organisation]
  labor: [labour]
  program: [programme]
  behavior: [behaviour]
  ipo: [initial public offering, go public, goes public]
  capex: [capital expenditure, capital spending]
  q1: [first quarter]
  q2: [second quarter]
  q3: [third quarter]
  q4: [fourth quarter]
  datacenter: [data center, data centre, datacentre]
  startup: [start up]
  selloff: [sell off]
  nonprofit: [non profit]
  cybersecurity: [cyber security]
  opensource: [open source]
  openweight: [open weight]
  layoff: [lay off, laid off, job cuts, cuts jobs, cuts staff, staff cuts, workforce reduction]
  shutdown: [shut down, wind down, pull the plug]
  rollout: [roll out]
  resign: [step down, step aside, stand down]
  partner: [team up, join forces]
  cancel: [call off]
  delay: [behind schedule]
  disable: [turn off, switch off]
  rollback: [roll back, walk back]
  spinoff: [spin off, spin out, spinout]
  crackdown: [crack down, clamp down, clampdown]
  takeover: [take over]
  cofounder: [co founder]
  cyberattack: [cyber attack]
  robotaxi: [robo taxi]
  driverless: [self driving, autonomous driving]
  deepfake: [deep fake]
  advertising: [ad, ads, advert, advertisement]
  raise: [raise money, raise capital]
  buy: [bought]
  sell: [sold]
  build: [built]
  steal: [stole, stolen]
  sue: [suing]
  hide: [hid, hidden]
  win: [won]
  lose: [lost]
  fall: [fell]
  pay: [paid]
  child: [children]
  rise: [risen]
  sink: [sank, sunk]
  spend: [spent]
  seek: [sought]
  write: [wrote, written]
  break: [broke, broken]
  begin: [began, begun]
  grow: [grew, grown]
  choose: [chose, chosen]
  strike: [struck]
  withdraw: [withdrew, withdrawn]
  freeze: [froze, frozen]
  catch: [caught]
  teach: [taught]
  woman: [women]

# Synonym groups, one on each line. A synonym scores less than an exact match. A word belongs to one group only.
synonyms:
  - launch, release, unveil, introduce, debut, rollout, announce
  - raise, funding, fundraise, financing
  - valuation, valued
  - acquire, acquisition, buy, purchase, takeover, buyout, merger
  - invest, investment, stake
  - ipo, listing
  - loan, debt, bond, borrow
  - deal, partnership, partner, agreement, pact, alliance, coalition, collaboration, contract
  - sue, lawsuit, suit, complaint, litigation
  - settle, settlement
  - judge, court
  - steal, theft
  - accuse, allege, allegation, allegedly
  - ban, moratorium, halt, block, pause, prohibit, suspend, freeze, outlaw
  - restrict, curb, crackdown, sanction, blacklist
  - regulation, regulator, regulatory, watchdog, oversight
  - law, legislation, bill
  - lawmaker, congress, senator, senate
  - probe, investigation, inquiry, subpoena
  - approve, approval, greenlight
  - shutdown, discontinue, sunset, retire, kill, shutter, deprecate
  - remove, pull, delete, disable, withdraw, scrap, cancel, abandon, rollback, ditch
  - delay, postpone
  - resign, depart, departure, quit, leave, exit, oust
  - hire, appoint, recruit, poach
  - layoff, redundancy
  - employee, worker, staff, staffer, workforce
  - hack, breach, cyberattack, intrusion, compromise, attack, hacker
  - vulnerability, flaw, bug, exploit
  - security, cybersecurity, cyber
  - leak, expose
  - outage, downtime
  - earnings, revenue, sales, profit, quarter, quarterly, q1, q2, q3, q4
  - forecast, outlook, guidance
  - spending, capex
  - stock, shares
  - surge, soar, jump, climb, rally, rise, skyrocket, spike
  - fall, tumble, plunge, slump, sink, slide, pullback, selloff, rout, plummet, decline, dip
  - price, pricing, cost, cheaper, fee
  - cut, slash, reduce, lower
  - chip, semiconductor, chipmaker, processor, gpu
  - robot, robotics, humanoid
  - opensource, openweight
  - update, upgrade, revamp, overhaul, redesign
  - image, photo, picture
  - music, song, musician
  - voice, speech, audio
  - chatbot, assistant
  - device, hardware, gadget
  - child, kid, teen, minor
  - health, medical, healthcare
  - science, scientific, scientist
  - math, mathematics, mathematician
  - energy, electricity, grid
  - factory, plant, fab
  - military, pentagon, army
  - whitehouse, trump
  - label, disclose, watermark
  - detect, detector
  - biggest, largest
  - overtake, surpass, leapfrog, unseat, beat, outperform
  - urge, demand, letter, petition
  - admit, acknowledge, confirm
  - deny, reject, dispute, refute
  - criticism, backlash, outcry, protest, criticize, slam, mock, uproar
  - fear, worry, concern, panic, anxiety
  - fine, penalty
  - limit, cap, quota
  - talks, negotiation
  - study, survey
  - interview, podcast, episode
  - rename, rebrand
  - export, ship, shipment
  - car, vehicle, automaker, robotaxi, driverless
  - school, student, teacher, education, classroom
  - drug, pharma, medicine
  - film, movie, hollywood
  - scam, fraud, scammer, fraudster
  - copyright, piracy, infringement, pirated
  - shortage, crunch, scarcity, bottleneck
  - memory, dram, hbm, ram
  - boost, increase, hike, expand, expansion
  - ceo, chief, boss
  - founder, cofounder
  - subscription, subscriber, tier
  - coding, programmer, coder
  - smartphone, phone, handset
  - glasses, eyewear, smartglasses
  - doctor, physician, clinician, hospital
  - lawyer, attorney
  - author, writer, novelist
  - election, midterm, voter, ballot
  - guardrail, safeguard
  - fake, deepfake, impersonate
  - surveillance, spy, espionage
  - error, mistake, hallucination
  - restructure, reorganize, reorg, reshuffle, shakeup
  - restore, resume, reinstate
  - donate, donation, pledge
  - test, trial, pilot
  - satellite, orbit, orbital
  - nuclear, reactor
  - emission, carbon, pollution, climate

# Event verbs. Each word includes its synonym group.
actions:
  # Each line is an event type. Headlines of different types are seldom about the same event.
  kinds:
    - [launch, update]
    - [raise, valuation, invest, ipo, loan]
    - [acquire, invest, deal, sign]
    - [sue, accuse, settle, fine, probe]
    - [ban, restrict, approve]
    - [shutdown, remove, ban, delay]
    - [resign, hire, restructure]
    - [layoff, restructure]
    - [hack, leak, vulnerability]
    - [outage]
    - [earnings, forecast]
  # A short headline with one of these matches only an event whose reports have it too.
  decisive: [acquire, invest, ipo, deal, sue, settle, fine, probe, ban, approve, deny, shutdown, remove, delay, resign,
    hire, layoff, hack, outage, surge, fall]
  # Verbs whose subject and object cannot be swapped: "Apple sues OpenAI" is not "OpenAI sues Apple".
  directed: [sue, accuse, acquire, buy, invest, pay, fine, ban, block, hack, breach, poach, overtake, surpass,
    leapfrog, unseat, beat, outperform]
  opposites:
    - [surge, fall]
    - [boost, cut]
    - [approve, deny]
    - [pass, deny]
    - [approve, ban]
    - [restore, ban]
    - [launch, shutdown]
    - [launch, delay]
    - [hire, layoff]
    - [hire, resign]
    - [hire, fire]
    - [hire, oust]
    - [win, lose]

words:
  # Stop words.
  ignored: >-
    a about above across after again against ago ahead all almost along already also although always am amid among an
    and another any anyone anything are aren't around as at away back be because become becomes been before behind being
    below between beyond both but by came can can't cannot come comes coming could couldn't did didn't do does doesn't
    doing don't done down during each either else enough even ever every few for from further get gets getting go goes
    going gone got had has hasn't have haven't having he her here hers him his how however i i'd i'll i'm i've if in
    inside instead into is isn't it its itself just least less let lets like likely lot made make makes making many may
    maybe me might more most much must my near nearly no nor not now of off on once one only onto or other others our
    out over own per put puts rather really said same say saying says several she should since so some something soon
    still such take takes taking than that the their them then there these they they're thing things this those though
    through to too toward towards under until up upon us use used uses using very via vs was wasn't way we we're we've
    well were what when where whether which while who whose why will with within without won't would yet you you'll
    you're your according exclusive reportedly including monday tuesday wednesday thursday friday saturday sunday
  # Query stop words. Search drops them when the query has other words.
  framing: >-
    news latest recent recently today yesterday week lately currently happen happened happening tell show find give know
    want please story stories article articles headline headlines coverage report reports reported regarding anybody
    someone explain summarize summary new
  # Negate what follows them.
  negating: >-
    not no never won't isn't aren't wasn't weren't hasn't haven't didn't doesn't don't denies denied deny
  # Stemming would merge these with unrelated words: "news" with "new", "general" with "generative".
  unstemmed: news general ios aws anthropic perplexity university windows cohere cognition lovable intern finance
  # A small wire gives a poor estimate of IDF, so these two lists name the words that are known to be common.
  frequent: >-
    ai model new company startup tech technology launch release announce agent data tool user build work year first
    help people business report plan want app feature system open time big world industry platform enterprise ceo add
  common: >-
    ability able accelerate access account accuse acquire act action active actually add address adopt advance
    advanced affect age agency agree aim allege allow alternative amount analysis analyst answer api appear
    application apply approach approve area argue arrive ask assistant attack attempt attention automate available
    avoid bad ban bank base battle beat begin believe benchmark benefit best bet better bid bigger biggest bill
    billion block blog board boom boost boss brand break bring broad budget buy call campaign capability capable
    capacity capital car care case cash catch cause center challenge change charge chat chatbot cheap check chief chip
    choose city claim class clear close cloud code coding cofounder combine commit common community compare compete
    competition complete complex compute computer concern conference confirm connect consider consumer content context
    continue contract control conversation core corporate cost country court cover create creative creator critical
    current custom customer cut daily datacenter day deal debate debut decade decide decision deep defense delay
    deliver demand deny department deploy describe design detail develop developer development device different
    digital direct discover discuss document dollar double draw drive drop early earnings ease easy economy edge
    effect efficient effort email emerge employee enable end energy engine engineer enter entire environment era
    evaluate event evidence example exec executive exist expand expect expensive experience experiment expert explain
    explore extend eye face fact fail fall family far fast faster fear federal feel field fight figure file final
    finally finance financial find firm five fix flagship focus follow force forecast form former forward found
    foundation founder four free fresh frontier fuel full fund funding future gain game gap general generate
    generation generative giant give global goal good government great group grow growth guide half hand handle happen
    hard hardware head health hear high higher highlight hire history hit hold home hope host hour house huge human
    idea identify image impact important improve include increase independent information infrastructure initiative
    ink innovation insight integrate intelligence interest internal internet introduce invest investment investor
    involve issue job join keep key kind know knowledge lab land language large largest last late later latest law
    lawsuit lead leader learn leave led legal level life lift light limit line link list little live llm local long
    longer look lose loss love low machine main major maker manage management market mass massive matter mean measure
    media meet member memory message million mind miss mobile mode moment money month move multiple name nation
    national natural need network never news next night note number offer office official old online operate operation
    opinion option order organization original outside pace paper part partner partnership pass past pay percent
    perform performance person personal phone pick piece pitch place play point policy popular position possible post
    potential power powerful practice prepare president press pressure prevent preview price privacy private pro
    problem process produce product production profit program progress project promise prompt propose protect prove
    provide provider public publish pull push quality quarter question quick race raise range rapid rate reach read
    ready real reason receive recent record reduce reflect region regulation regulator remain remove replace request
    require research researcher resource respond response result return reveal revenue review right rise risk rival
    role rollout round rule run safe safety sales save scale search second secret sector secure security see seed seek
    seem seen sell send senior series serve service set shape share shift ship short show side sign significant simple
    single site six size skill slow small smart social software solution solve source space spark speak special
    specific speed spend staff stage stake stand standard start state stay step stock stop store story strategy strong
    struggle study subscriber success sue suggest supply support surge talk tap target task team tell term test text
    think third threat three today told top total track trade train training transform trend trillion trust try turn
    two type understand unit unlock unveil update upgrade urge valuation value venture version video view voice wait
    walk warn watch wave web week weigh wide win word worker workflow worry worth write wrong
    january february march april june july august september october november december
  # Less common, but still neither names nor typos.
  ordinary: >-
    abuse academic accept accident accidentally accurate achieve activity adapt adult advantage advice advise adviser
    afford afraid aggressive aid air alarm alert align alive ally alone amazing ambition ambitious analyze angry
    annual anticipate apart apologize apparently appeal architecture arm art article artist assess asset assist assume
    attract audience authority auto autonomous average award aware backer balance barely barrier basic battery bear
    beautiful beginner beta bias billionaire bit blame blow body bold book border borrow bot bottom box brain branch
    brief bright browser bubble builder bunch burn busy button buyer buzz calculate camera campus candidate card
    career careful carry category celebrate central century certain chain chair chance channel chaos character chart
    chase cheat choice cite citizen clash classic clean click client clip clock club coach collapse collect college
    color combat comfortable command comment commerce commercial commission committee communication companion
    comparison competitor complain complicate component concept conclude condition conduct confidence conflict confuse
    consequence consistent constant construction consult contact contain contribute controversial controversy convert
    convince cool copy corner correct council count counter couple course craft crash crazy credit crime crisis critic
    cross crowd crucial culture cure curious cycle damage danger dangerous dark date dead deadline death declare
    dedicated deepen default defeat defend define definition degree democracy demonstrate depend deserve desktop
    destroy determine die difference difficult dig director disappear disaster discovery disease display disrupt
    distance distribute divide dominate door doubt download dozen drama dramatic dream driver due dynamic eager earth
    easier eat economic economist ecosystem edit edition editor effective elite embrace emergency emotional employer
    empower empty encourage enemy enforce engage enhance enjoy enormous ensure entertainment entry equal equipment
    equity essential establish estimate ethics eventually everybody everyday everyone everything everywhere evil
    evolution evolve exactly examine exceed excellent except exchange excite execute exercise expectation expense
    extra extreme facility factor failure fair faith false familiar famous fan fashion fastest fault favor favorite
    feed feedback fellow fiction fill filter fire fit flag flat flexible flight float flood flow fly food fool foot
    foreign forever forget formal format fortune frame framework freedom frequent friend front fully fun function
    fundamental funny gather gear genuine gift glimpse gold grab grade grand grant graph green ground guard guess
    guest guy habit hail halve happy harder harm hate heart heat heavy hello helpful hero hint historic honest horizon
    hot household hundred hunt hurt hype ideal identity ignore illegal imagine immediate implement import impose
    impossible impressive incident income incredible indeed index indicate individual industrial inference influence
    inform initial input insider insist inspire install instance instant institute institution instruction insurance
    intelligent intend intense interact interactive interface international invent invite item journey joy judgment
    justify kick kit lack lag landmark landscape laptop laugh lay layer leadership league lean leap lease legacy lend
    lesson leverage liability library lie lifetime likelihood listen load location lock log logic loom loop lowest
    luck magic mail mainstream maintain majority man mandate manner manual manufacture map margin mark marketplace
    master match material mature maximum meaningful meanwhile mechanism medium mega mental mention mess method metric
    middle milestone minimum minute mirror mislead mission mix modern modest momentum monitor monthly moral morning
    mount movement mystery narrow native nature navigate necessary negative neighbor nervous nice nobody noise normal
    nothing notice novel object observe obtain obvious occur odd opponent opportunity oppose optimism optimize
    ordinary outcome outline outpace output overall overcome oversee owner pack package page pain pair panel parent
    participate particular party path patient pattern payment peak peer perfect period permanent permission permit
    persist perspective phase physical pile pipeline pivot planet player plenty plot plug plus pocket poise political
    politics poll poor pop portfolio pose positive pour practical praise predict prediction prefer premium presence
    present preserve pretty previous primary prime principle print prior priority probably procedure productivity
    professional professor profile prominent promote proof proper property proposal prospect protection protocol
    prototype publisher pure purpose pursue puzzle quiet quietly radical ramp random rank rare rarely raw react reader
    reality realize rebuild recall recognize recommend recover refer reform refuse regional register regular reinvent
    relate relationship relative relevant reliable relief rely remake remember remind remote renew rent repair repeat
    reply represent reputation rescue reserve reset reshape resident resist resolve respect responsibility responsible
    rest retail retain rethink reverse revive revolution reward rewrite rich ride risky road roadmap rock roll room
    root rough route routine row ruin rumor rush sad safer sample satisfy scandal scare scenario scene schedule scheme
    scope score scramble screen scrutiny season seat section segment seize select self sense sensitive separate
    serious server session setback setting setup shadow shake sharp shed shine shock shoot shop shot shrink shut sight
    signal silent similar simply sit situation skeptic skip sleep slip slowdown smarter smooth society soft solid
    somehow sometimes sort sound spare speaker spin split sport spot spread spur squeeze stable stack stall statement
    station status steady steer stick storage storm straight strain strange strategic stream street strength
    strengthen stress stretch strict strike structure stuff stun style subject submit succeed sudden suffer suite sum
    summer summit super supplier suppose sure surface surprise survive suspect sustain swap sweep switch table tackle
    tactic talent taste tax teach tease technical technique temporary tension terrible territory theme theory thousand
    threaten thrive throw tie tight tighten tiny tip tire title token tomorrow tone topic touch tough tour tout town
    toy tradition traffic transfer transition translate transparency travel treat trick trigger trip trouble true
    truly truth tune tweak twice twist typical ultimate unable uncertain unclear uncover undermine unexpected unify
    union unique universal unknown unlike unlikely unprecedented unusual upcoming upend upload upset urgent usage
    useful usual utility valuable variety various vast vendor verify veteran victim victory viral virtual visible
    vision visit visual vital volume vote vow wage wake wall war waste water weak wealth weapon wear website weekend
    weekly weight weird welcome whole widespread wild willing window winner wipe wish woman wonder workload workplace
    worse worst wrap yes young zero
