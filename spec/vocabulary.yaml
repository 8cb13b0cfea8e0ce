# yaml-language-server: $schema=./vocabulary.schema.json
#
# What the server knows about words. Edit it, then run `npm run generate`. docs/quality.md explains each section.
#
# A *pattern* is a regular expression, matched on whole words of lower-case text with straight quotes and no accents.
# Everything else is a plain word or phrase. A *cue* adds its `headline` weight when one of its patterns is in the
# headline, and its `summary` weight for each of the first two found in the summary.

# A company's names, products and people all stand for it, in topics, in search and when stories are compared.
companies:
  openai:
    publishers: [OpenAI Blog]
    names: [chatgpt, gpt, codex, sora, dall-e, altman]
  anthropic:
    publishers: [Anthropic Blog]
    names: [claude, amodei, opus, sonnet, mythos, fable]
  google:
    publishers: [Google AI Blog]
    names: [deepmind, gemini, gemma, notebooklm, waze, pixel, veo, tpu, pichai, hassabis]
  microsoft:
    publishers: [Microsoft AI Blog]
    names: [copilot, azure, bing, github, linkedin, xbox, windows 11, nadella, suleyman]
  meta:
    publishers: [Meta AI Blog]
    names: [facebook, instagram, whatsapp, llama, muse spark, zuckerberg]
  nvidia:
    publishers: [NVIDIA Blog]
    names: [nemotron, geforce, blackwell, vera rubin, jetson, huang]
  xai:
    names: [spacexai, grok, grokipedia]
  mistral:
    names: [mixtral, codestral, le chat]
  perplexity:
    names: [aravind srinivas]
  amazon:
    publishers: [AWS AI Blog]
    names: [aws, alexa, sagemaker, trainium, jassy]
  apple:
    names: [siri, iphone, ios, macos, tim cook]
  alibaba:
    names: [qwen]
  bytedance:
    names: [tiktok, seedance, doubao]
  moonshot:
    names: [kimi]

# Mentions that do not make a company the subject. They are removed before topics are scored.
asides:
  - (former|ex)[- ]\w+( deepmind)?
  - \w+-(like|style|class|level)
  - \w+ (moment|alums?|alumni|veterans?|rival|challenger|competitor|partner)
  - \w+-backed
  - "plus: .*"
  - (like|such as|than|rivals?|challenging|alternatives? to|gap with|take on|without) \w+('s \w+)?(,? (and|or) \w+('s \w+)?)?
  - meta-(analysis|learning|monitoring|data|prompt\w*)
  - (federal|fbi|ice|border|secret|travel|estate|insurance|free|talent) agents?

# A topic applies at a score of 1. A `company` scores 1 in the headline or as the publisher, and less in the summary.
topics:
  openai: { company: openai }
  anthropic: { company: anthropic }
  google:
    company: google
    cues: [{ headline: 1, summary: 0.5, patterns: [alphabet] }, { headline: 0.5, patterns: [youtube, chrome, android] }]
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
        patterns: ["agents?", agentic, 'agent(core|force|kit)', "subagents?", mcp, model context protocol, openclaw, computer use]
      - headline: 0.5
        summary: 0.5
        patterns: ["(autonomous|coding|is an|the ai|an ai|multiple ai|secure ai) agents?", on your behalf, autonomous(ly)?, harness(es)?, sandbox(es)?, "long-(horizon|running)"]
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
          - (market|trading|shanghai|hong kong|nasdaq|wall street) (debut|listing)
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
          - '(invest(s|ing|ed)?|bets|puts|pours) (\S+ ){0,2}[$€£]\d\S* (\w+ )?(in|into|on)(?!.*(plant|hub|factory|data cent|infrastructure|campus|fab))'
          - ^\w+ (buys|bought|to buy|is buying|snaps up)(?!.*(chips|gpus|power))
          - (vc|venture) (firm|fund|funding)
          - private credit
      - headline: 0.5
        summary: 0.5
        patterns: ["rais(e[sd]?|ing)", funding, "loans?", debt, "invest(s|ments?)?", led by, venture, backs, exits]
  regulation:
    cues:
      - headline: 1
        summary: 0.5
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
          - (ai|services|markets|safety|switch) act
          - (ai|state|federal|new|safety|media|privacy|copyright) laws?
          - (ai|house|safety|bipartisan) bill
          - (ai|tech|public) policy
          - export (controls?|curbs?|rules?|bans?|restrictions?|licen[sc]es?)
          - antitrust
          - moratorium
          - sanctions
          - tariffs?
          - blacklist\w*
          - crackdown
          - watchdog
          - attorneys? general|city attorney
          - ftc|fcc|doj|ofcom|eu|european commission|brussels
          - commerce (department|secretary)
          - treasury
          - super pac
          - lobby\w*
          - governor|gov\.
          - politicians?|ministers?|state ags?
          - tax breaks?|subsid(y|ies)
          - (eu|new|state|federal) rules
          - (ai|app|state|chip|model) ban|ban on
          - unconstitutional
          - (ai|global) governance
          - (safety|federal|government|cyber) (agency|institute)
          - (voluntary|federal|national) (\S+ )?(framework|standards?)
          - midterms?
          - (us|u\.s\.|china|beijing|uk|india|europe|states?) (?!judge)(\S+ ){0,2}(bans?|banning|halts|restrict\w*|curbs?|probes?|rules|approves?|eases|orders)
      - headline: 0.5
        summary: 0.35
        patterns:
          - governments?
          - trump
          - pentagon
          - urges?
          - scrutiny|compliance
          - open[- ]weights?
          - candidates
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

# The category with the highest score wins, and the earlier one on a tie. `topics` adds a weight for each topic found.
categories:
  funding:
    topics: { funding: 4 }
  analysis:
    publishers:
      { AWS AI Blog: 2.2, MIT Technology Review: 2, Wired: 0.8, VentureBeat: 1.1, OpenAI Blog: 0.7, NVIDIA Blog: 0.7, Fortune: 0.7, ZDNet: 0.7, Google AI Blog: 0.5 }
    cues:
      - headline: 2.5
        patterns:
          - ^(how|why|what|when|where|who|which|inside|behind|can|could|should|will|would|is|are|do|does|did|here's|these|forget|beyond|please|stop)
          - '\w+\?'
          - (here's|here is|and|but|on|is|\w+:) (how|why|what)
          - how to
          - i|i'm|i've|my|me
          - opinion|analysis|commentary|breakingviews|explainer|explained|explains|review(?=:|$)|interview|podcast|newsletter|hands-on|guide|lessons|takeaways|the download
          - ^\d+ (\w+ )?(ways|things|tips|reasons)
      - headline: 1.1
        patterns:
          - ^(the|a|an|this|your|it's|there's|we|you|everyone|nobody|ai)
          - ^(?!introducing|announcing|launching|hugging|thinking|beijing|boeing)\w{3,}ing
          - ^watch
          - '[a-z]{4,}\. \w+'
          - \w+, not
          - needs?|must|should|thinks|experts|matters
      - headline: 0.6
        patterns: [how|why|what, "(is|are|does|do|ca|did|could|wo)n't|not", might|may|could|really|actually|still|just|already]
      - headline: 0.6
        patterns: [future|era|problem|race|boom|bubble|moment|lesson|challenge|anxiety|shows, study|survey]
      - headline: 0.45
        patterns: ["(is|are)(?! \\w+ing)"]
      - summary: 0.8
        patterns:
          - (in )?this (post|article|guide|episode|story|week's)
          - podcast|episode|newsletter|column|interview|essay
          - (learn|see|here's|explore|discover) (how|why|what)
          - i|i'm|i've|my|we|our
          - experts|study|survey|explains?|argues?
          - '\w+\?'
  agents:
    topics: { agents: 1.7 }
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
          - launch(es|ed|ing)?(?!.*(factory|lab|initiative|program|campaign|probe|investigation|coalition|alliance|fund)\b)
          - releas(es|ed|ing)
          - unveil(s|ed|ing)?
          - introduc(es|ed|ing)
          - debuts
          - roll(s|ed|ing)? out
          - open[- ]sources|shows off|arrives|drops (its|a|new)
          - adds|adding|updates|upgrades|revamps|ships|previews|brings
          - (can|will) now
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

# Patterns that mark a story from a site-wide feed as AI news.
about_ai:
  - a\.?i|genai|agi|llms?|artificial (general )?intelligence|superintelligence
  - (machine|deep|reinforcement)[- ]learning|neural net\w*|computer vision
  - (language|foundation|frontier|reasoning|diffusion|world|open-weights?|generative) models?
  - chatbots?|deepfakes?|agentic|vibe[- ]cod\w+|coding agents?|prompt injection|facial recognition
  - openai|chatgpt|gpt|anthropic|claude|deepmind|google gemini|gemini (\d|app|live|pro|flash)|copilot|xai|spacexai|grok
  - mistral|deepseek|qwen|midjourney|hugging face|stable diffusion|elevenlabs|apple intelligence|sam altman|nvidia
  - humanoids?

# Other spellings of one thing. Each is read as the key.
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
  tsmc: [taiwan semiconductor]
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
  pentagon: [department of defense, defense department, department of war, dod]
  doj: [justice department, department of justice]
  ftc: [federal trade commission]
  whitehouse: [white house, trump administration, trump admin]
  defense: [defence]
  license: [licence]
  center: [centre]
  ceo: [chief executive]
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
  layoff: [lay off, laid off, job cuts, cuts jobs]
  shutdown: [shut down, shutting down]
  rollout: [roll out]
  resign: [step down]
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

# Words that different editors use for one thing. They count for less than the same word does. A word has one line.
synonyms:
  - launch, release, unveil, introduce, debut, rollout, announce
  - raise, funding, fundraise, financing
  - valuation, valued
  - acquire, acquisition, buy, purchase, takeover, buyout, merger
  - invest, investment, stake
  - ipo, listing
  - loan, debt, bond, borrow
  - deal, partnership, partner, agreement, pact, alliance, coalition, collaboration
  - sue, lawsuit, suit, complaint, litigation
  - settle, settlement
  - judge, court
  - steal, theft
  - accuse, allege, allegation, allegedly
  - ban, moratorium, halt, block, pause, prohibit, suspend
  - restrict, curb, crackdown, sanction, blacklist
  - regulation, regulator, regulatory, watchdog, oversight
  - law, legislation, bill
  - lawmaker, congress, senator, senate
  - probe, investigation, inquiry
  - approve, approval, greenlight
  - shutdown, discontinue, sunset, retire, kill
  - remove, pull, delete, disable, withdraw, scrap
  - delay, postpone
  - resign, depart, departure, quit, leave, exit
  - hire, appoint, recruit, poach
  - layoff, redundancy
  - employee, worker, staff, staffer, workforce
  - hack, breach, cyberattack, intrusion, compromise, attack
  - vulnerability, flaw, bug, exploit
  - security, cybersecurity, cyber
  - leak, expose
  - outage, downtime
  - earnings, revenue, sales, profit, quarter, quarterly, q1, q2, q3, q4
  - forecast, outlook, guidance
  - spending, capex
  - stock, shares
  - surge, soar, jump, climb, rally, rise
  - fall, tumble, plunge, slump, sink, slide, pullback, selloff, rout
  - price, pricing, cost, cheaper, fee
  - cut, slash, reduce, lower
  - chip, semiconductor, chipmaker, processor, gpu
  - robot, robotics, humanoid
  - opensource, openweight
  - update, upgrade, revamp, overhaul, redesign
  - image, photo, picture
  - music, song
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
  - criticism, backlash, outcry, protest
  - fear, worry, concern, panic, anxiety
  - fine, penalty
  - limit, cap, quota
  - escape, rogue
  - talks, negotiation
  - study, survey
  - interview, podcast, episode
  - rename, rebrand
  - export, ship, shipment
  - car, vehicle, automaker, robotaxi
  - school, student, teacher, education, classroom
  - drug, pharma, medicine
  - film, movie, hollywood
  - scam, fraud
  - copyright, piracy, infringement

words:
  # Carry no meaning of their own.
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
  # Frame a question without being its subject. Search drops them when the query has other words.
  framing: >-
    news latest recent recently today yesterday week lately currently happen happened happening tell show find give know
    want please story stories article articles headline headlines coverage report reports reported regarding anybody
    someone explain summarize summary new
  # Stemming would merge these with unrelated words: "news" with "new", "general" with "generative".
  unstemmed: news general ios aws anthropic perplexity university windows
  # A small wire cannot show which words are rare, so these two lists say which are not.
  frequent: >-
    ai model new company startup tech technology launch release announce agent data tool user build work year first
    help people business report plan want app feature system open time big world industry platform enterprise ceo
  common: >-
    ability able accelerate access account accuse acquire act action active actually add address adopt advance advanced
    affect age agency agree aim allege allow alternative amount analysis analyst answer api appear application apply
    approach approve area argue arrive ask assistant attack attempt attention automate available avoid bad ban bank base
    battle beat begin believe benchmark benefit best bet better bid bigger biggest bill billion block blog board boom
    boost boss brand break bring broad budget buy call campaign capability capable capacity capital car care case cash
    catch cause center challenge change charge chat chatbot cheap check chief chip choose city claim class clear
    close cloud code coding cofounder combine commit common community compare compete competition complete complex
    compute computer concern conference confirm connect consider consumer content context continue contract control
    conversation core corporate cost country court cover create creative creator critical current custom customer cut
    daily datacenter day deal debate debut decade decide decision deep defense delay deliver demand deny department deploy
    describe design detail develop developer development device different digital direct discover discuss document
    dollar double draw drive drop early earnings ease easy economy edge effect efficient effort email emerge employee
    enable end energy engine engineer enter entire environment era evaluate event evidence example exec executive exist
    expand expect expensive experience experiment expert explain explore extend eye face fact fail fall family far fast
    faster fear federal feel field fight figure file final finally finance financial find firm fix flagship focus follow
    force forecast form former forward found foundation founder four five free fresh frontier fuel full fund funding
    future gain game gap general generate generation generative giant give global goal good government great group grow
    growth guide half hand handle happen hard hardware head health hear high higher highlight hire history hit hold home
    hope host hour house huge human idea identify image impact important improve include increase independent
    information infrastructure initiative ink innovation insight integrate intelligence interest internal internet
    introduce invest investment investor involve issue job join keep key kind know knowledge lab land language large
    largest last late later latest law lawsuit lead leader learn leave led legal level life lift light limit line link
    list little live llm local long longer look lose loss love low machine main major maker manage management market mass
    massive matter mean measure media meet member memory message million mind miss mobile mode moment money month move
    multiple name nation national natural need network never news next night note number offer office official old
    online operate operation opinion option order organization original outside pace paper part partner partnership pass
    past pay percent perform performance person personal phone pick piece pitch place play point policy popular position
    possible post potential power powerful practice prepare president press pressure prevent preview price privacy
    private pro problem process produce product production profit program progress project promise prompt propose protect
    prove provide provider public publish pull push quality quarter question quick race raise range rapid rate reach
    read ready real reason receive recent record reduce reflect region regulation regulator remain remove replace request
    require research researcher resource respond response result return reveal revenue review right rise risk rival role
    rollout round rule run safe safety sales save scale search second secret sector secure security see seed seek seem
    seen sell send senior series serve service set shape share shift ship short show side sign significant simple single
    site six size skill slow small smart social software solution solve source space spark speak special specific speed
    spend staff stage stake stand standard start state stay step stock stop store story strategy strong struggle study
    subscriber success sue suggest supply support surge talk tap target task team tell term test text think third threat
    three today told top total track trade train training transform trend trillion trust try turn two type understand
    unit unlock unveil update upgrade urge valuation value venture version video view voice wait walk warn watch wave
    web week weigh wide win word worker workflow worry worth write wrong
    january february march april june july august september october november december
