// Closed word classes, and the lists that say how much a word asserts. An underscore joins the words of a phrase.

/** They assert nothing alone. Negation, hedging and comparison have checks of their own. */
export const FUNCTION_WORDS: string = `
a about above across after again against ago ahead all almost along alongside already also although am amid amidst among
an and another any anybody anyone anything approximately are around as at away back be because been before behind being
below beside besides between beyond both but by can cannot could despite did do does doing done down due during each
either else enough even ever every everybody everyone everything few following for from further had has have having he
her here hers herself him himself his how however i if in including inside instead into is it its itself just least less
like may me meanwhile might mine more most much must my near nearly neither no nobody none nor not nothing now of off on
once one ones onto or other others otherwise our ours out outside over own per plus quite rather really roughly s several
shall she should since so some somebody someone something soon still such than that the their theirs them themselves then
there thereby these they this those though through throughout thus till to too toward towards under unless until up upon
us versus very via vs was we well were what whatever when whenever where whereas whether which while who whom whose why
will with within without would yet you your yours yourself never many according mr ms mrs dr inc corp ltd llc co
`;

/** Reporting verbs, light verbs and general nouns, which a paraphrase adds without adding a fact. */
export const LIGHT_WORDS: string = `
say tell state note add announce announcement report write describe explain argue believe think suggest show reveal
indicate find claim mention discuss outline detail highlight publish post article piece story blog headline title titled
statement news comment remark view look see cover explore examine insist point cite call name dub know term
get receive obtain make take give put go come bring turn keep let set use have become move run hold offer provide include involve
allow enable able ability capable capability help aim mean intend design want seek try plan expect work serve carry
happen occur appear seem remain continue start begin follow lead result need draw base focus relate feature mark face
company firm startup business organization group maker provider developer vendor giant player outfit lab unit team
people person user customer individual thing way part kind type sort form number amount range variety series set lot
product service tool system platform technology tech software app feature option model version program project effort
initiative step process approach area field sector industry space market case example time period place level side line
ai artificial intelligence digital powered driven data information content task activity operation matter issue
new latest recent recently current currently today newly fresh existing upcoming next early later previously far long
certain various specific particular particularly general generally overall own same different similar whole single
main major key big large great good top leading popular prominent known
actually directly simply mainly largely partly mostly increasingly especially officially formally effectively together
only alone available possible ready worth total complete hand order addition additional extra thanks response role
sharply significantly greatly heavily strongly slightly widely highly fully entirely quickly send wake idea notion true fact stand sit lay place spot account rate pace connection favor respect course environment moment basis push act enter cost piece bit thing acting specific oriented reportedly apparently allegedly likely possibly potentially potential source way means use stage way shift change
`;

/** Each states a fact by itself. One that the story lacks, in every wording, is never put down to paraphrase. */
export const MATERIAL_WORDS: string = `
acquire acquisition buy takeover buyout merge merger invest sell ipo go_public bankrupt bankruptcy insolvent loan debt
profit profitable revenue valuation dividend refund subsidy tax tariff donate royalty bonus discount free paid exclusive
exclusively partner partnership contract funding subscription
sue lawsuit settle settlement fined penalty arrest jail prison indict convict guilty criminal crime fraud bribe bribery
corruption scandal illegal illegally unlawful violate steal theft probe investigation subpoena raid antitrust sanction
ban outlaw blacklist boycott protest backlash outcry veto appeal court judge jury regulator police whistleblower
harassment discrimination racist abuse misconduct lie cheat plagiarize spy espionage surveillance smuggle cover_up
layoff lay_off fired oust resign quit step_down hire poach strike union retire
hack breach leak cyberattack ransomware malware outage crash recall explode explosion die death kill injure suicide
shut_down shutdown cancel scrap discontinue abandon delay postpone suspend halt pause
apologize accuse threaten criticize condemn mock praise endorse approve reject
military weapon nuclear classified war election
secretly deliberately intentionally knowingly unanimously permanently mandatory encrypted open_source
majority minority offline billionaire record first largest biggest worst fastest cheapest worldwide globally nationwide
`;

/** They are written with capitals, and are no names. */
export const CAPITALIZED_WORDS: string = `
ai ceo cfo cto coo vp ipo pc gpu cpu llm ev api tv vc ui arr president chief executive officer chairman senator governor
judge minister secretary professor inc corp ltd internet congress parliament prime_minister big_tech wall_street silicon_valley os sdk vr hr pr
`;

/** They need no article, so one that opens a sentence is not a name for that reason. */
export const UNCOUNTABLE_WORDS: string = `
demand revenue growth research data staff people police money electricity power energy software hardware usage use work
interest investment production competition access support security safety privacy technology traffic adoption profit
new most more big small large open top young former senior federal local global annual quarterly tech chip job legal
`;

/** A company's name is the same with or without these. */
export const COMPANY_SUFFIXES: string = `
lab laboratories technologies systems group holdings ventures capital partners electronics platforms corporation company
motors networks industries university administration
`;

/** They say that what follows does not happen, or no longer does. */
export const CANCELLING_WORDS: string = `
refuse reject turn_down rule_out veto oppose ban prohibit forbid block prevent stop halt cease pause suspend freeze cancel
call_off scrap abandon ditch shelve discontinue give_up walk_away back_away back_out pull_out withdraw delay postpone
put_off await wait_for spare exempt vote_down overturn throw_out shut_down wind_down disable
`;

/** They may say so too, but each has another common meaning. */
export const NEGATING_WORDS: string = `
instead rather_than against little late hardly barely lack fail decline dismiss bar end drop axe kill lift reverse avoid
escape skip omit leave_out miss lose remove cut_off shut_off shut_out turn_off switch_off struggle dead void
`;

/** Those who act and those acted on cannot change places. */
export const DIRECTED_WORDS: string = `
acquire acquisition buy purchase takeover take_over invest investment back fund pay sue lawsuit suit legal_action take_to_court
accuse fined probe investigate ban block restrict hire poach lure fire beat surpass overtake outperform trail replace supply
sell lend license support criticize slam praise warn urge reject approve adopt copy steal hack threaten order choose pick
snap_up bid offer bar limit cap breach tap rely lag pass eclipse outpace answer response investor backer
`;

/** Each says the same as its opposite when the parties change places. */
export const CONVERSE_WORDS: string = `
buy acquire purchase sell beat exceed surpass top outperform overtake lead ahead trail lag behind hire recruit leave
`;

export const PAST_FORMS: string = `
began begun broke broken brought built bought caught chose chosen came drew drawn drove driven fell fallen fought found
froze frozen got gave given went gone grew grown held kept laid led left lent lost made met overtook overtaken paid rose
risen ran said saw seen sought sold sent shown slid spent spun stole stolen struck sued took taken told withdrew withdrawn
won wrote written became beaten
`;

/** Those who take part can be named in any order. */
export const SYMMETRIC_WORDS: string = `
partner partnership team collaborate collaboration deal agreement pact alliance merge merger meet talks negotiate sign
join work_with compete rival dispute clash feud battle fight tie integrate integration connect link combine pair venture
`;

/** A base form, then its irregular forms and the derived words that the stemmer does not reach. */
export const WORD_FORMS: string = `
be been|begin began begun|break broke broken|bring brought|build built|burn burnt|buy bought|catch caught
choose chose chosen choice|come came|deal dealt|dig dug|draw drew drawn|drive drove driven|eat ate eaten|fall fell fallen
feed fed|feel felt|fight fought|find found|flee fled|fly flew flown|forbid forbade forbidden|forget forgot forgotten
freeze froze frozen|get got gotten|give gave given|go went gone goes|grow grew grown growth|hear heard|hide hid hidden
hold held|keep kept|know knew known|lay laid|lead led|leave left|lend lent|lose lost loss losses|make made|mean meant
meet met|oversee oversaw overseen|overtake overtook overtaken|pay paid|rebuild rebuilt|rewrite rewrote rewritten
rise rose risen|run ran|say said says|see saw seen|seek sought|sell sold|send sent|shake shook shaken|shoot shot
show shown|shrink shrank shrunk|sink sank sunk|slide slid|speak spoke spoken|speed sped|spend spent|spin spun
stand stood|steal stole stolen|strike struck|sue sued sues suing|take took taken|teach taught|tell told|think thought
throw threw thrown|tie tied tying ties|die died dying dies|lie lied lying lies|understand understood|uphold upheld
win won|withdraw withdrew withdrawn|write wrote written|become became|try tried tries|add added adding
child children|woman women|man men|life lives|analysis analyses|crisis crises|big bigger|large larger|fast faster
high higher|cheap cheaper|easy easier|hard harder|strong stronger|safe safer|slow slower|smart smarter|young younger
decide decision|expand expansion|respond response|deliver delivery|discover discovery|fail failure|depart departure
`;
