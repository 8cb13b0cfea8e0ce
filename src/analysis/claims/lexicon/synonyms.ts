// The thesaurus by which a claim may reword a story. Each line is one sense, and a word may have several. An underscore
// joins the words of a phrase. It is stricter than the synonyms of spec/vocabulary.yaml, which only have to find a
// story: there "profit" stands for "revenue", and here it must not.

const MONEY_AND_DEALS = `
raise secure land nab bag snag pick_up pull_in bring_in take_in collect net score get obtain receive gain win attract draw garner haul close
raise funding fundraise fundraising financing round capital fund money cash investment
invest investment investor back backer backing bet stake fund finance bankroll put pour inject commit plow plough pump
stake holding equity share stock ownership shareholding
shareholder investor stockholder backer
acquire acquisition buy sell_to purchase takeover take_over buyout snap_up scoop_up pick_up absorb buyer acquirer
buy purchase order procure pay shop shopping shopper buyer
merge merger combine combination tie_up unite unify consolidate fold join bring_together
sell sale offload divest unload dump shed offering seller vendor
valuation value worth price market_cap capitalization
ipo listing list go_public flotation float market_debut public_offering stock_market_debut offering
loan debt borrow lend credit financing lender bond note
deal agreement pact contract accord arrangement tie_up partnership alliance transaction
partner partnership team_up team collaborate collaboration alliance ally tie_up work_with join_forces cooperate cooperation jointly joint together pair
sign ink strike seal reach agree clinch forge form enter conclude finalize
complete finish close finalize conclude wrap_up
revenue sales turnover top_line income
profit profitable profitability earnings income bottom_line
earnings results
earn make generate bring_in
spend spending expenditure capex outlay invest investment pay put pour burn budget shell_out commit allocate earmark devote splurge
cost price pricing fee charge rate bill expense priced tariff
expensive costly pricey pricier costlier dear price cost
cheap cheaper cheapest inexpensive affordable low_cost lower_cost budget less_expensive lower_price discount
pay payment payout compensate compensation fund cover foot
pay salary wage compensation paycheck remuneration earnings
save saving cut reduce
lose loss deficit burn bleed shed
free no_cost free_of_charge complimentary without_charge no_charge no_extra_cost
subscription plan tier membership subscriber
paid paying premium subscriber subscription
forecast outlook guidance projection predict prediction expect expectation project anticipate foresee estimate see
bid offer proposal approach
donate donation give grant gift pledge contribute contribution fund
commit pledge promise vow undertake commitment
bankrupt bankruptcy insolvent insolvency
collapse die fail implode go_under fold demise failure death
rent lease hire rental
supply provide deliver furnish ship sell supplier provider vendor
demand appetite interest need
shortage crunch scarcity squeeze shortfall bottleneck constraint scarce tight lack dearth strain
market sector industry space field business
customer client buyer user consumer subscriber shopper
advertising advertise ad advertiser marketing commercial promotion sponsored
retail store shop retailer commerce ecommerce merchant shopping
bank lender banking
finance financial money fiscal banking fintech
trade trading trader buy sell
economy economic
`;

const CHANGE = `
rise increase grow growth climb jump surge soar gain up higher spike rally pop leap boom swell skyrocket rocket advance balloon mount uptick go_up shoot_up
increase raise boost lift hike up higher expand ramp_up step_up scale_up bolster enlarge more add bump
fall drop decline decrease dip slide slip sink tumble plunge plummet slump down lower shrink crash dive tank selloff rout retreat lose go_down
cut reduce reduction lower slash trim shrink decrease drop less fewer pare curb scale_back cut_back dial_back lessen down minimize shave
slow slowdown cool ease decelerate slacken moderate weaken drag stall lag
accelerate speed speed_up faster fast quick quicker quickly rapid rapidly swift hasten expedite fast_track boost
expand expansion extend extension broaden widen grow spread scale bring roll_out open wider broader
improve improvement better enhance enhancement upgrade boost strengthen refine bolster advance optimize sharpen stronger superior smarter beef_up
update upgrade revamp overhaul redesign refresh revise revision rework makeover remake rebuild modernize retool rewrite change tweak amend
redirect divert reallocate shift move channel steer
switch replace swap ditch migrate
change shift alter switch move transition pivot turn transform transformation reshape modify adjust convert swap remake redefine reinvent upend disrupt
replace replacement substitute supplant displace take_over swap succeed successor take_the_place supersede instead
restructure reorganize reorganization reorg reshuffle shakeup shake_up overhaul realign
rename rebrand name call
reassign move transfer shift redeploy relocate
start begin commence kick_off launch open initiate embark beginning onset
end stop halt cease terminate discontinue close shut shut_down shutdown wind_down kill shutter sunset retire axe scrap drop abandon ditch cancel call_off give_up pull_the_plug dead phase_out shelve pull dump quit walk_away
pause halt suspend freeze stop moratorium put_on_hold hold suspension
delay postpone put_off push_back defer hold_off hold_up stall slip later late behind_schedule
remove delete erase strip pull take_down drop eliminate wipe get_rid scrub purge withdraw yank uninstall disappear vanish
disable turn_off switch_off deactivate opt_out shut_off block toggle_off
retreat back_away pull_back withdraw step_back back_off scale_back move_away reverse backtrack roll_back walk_back u_turn undo revert
retract withdraw pull
resume restart restore reinstate return revive relaunch bring_back comeback reopen again back
continue keep remain stay persist ongoing maintain retain preserve sustain carry_on still
reach hit touch attain achieve top cross pass surpass exceed arrive climb
beat pass surpass overtake outperform top exceed outpace outdo eclipse leapfrog outstrip defeat best unseat dethrone ahead outscore edge_out better
match equal rival comparable par parity
trail lag behind
record all_time highest unprecedented best peak biggest largest
`;

const PRODUCTS = `
launch release unveil introduce debut roll_out rollout announce announcement ship reveal present arrive available availability come_out put_out bring out live publish deliver offer drop add open show_off showcase start here land
preview beta early_access test trial pilot experimental experiment tease
test trial pilot try experiment evaluate evaluation assess assessment benchmark vet review check examine screen audit scrutinize inspect
build create make develop produce construct design generate craft form establish set_up engineer devise put_together assemble work_on creation development construction compose write author
manufacture make produce production fabricate build maker producer manufacturer chipmaking output
found establish start create set_up form launch founder cofounder creator
maker developer creator builder producer vendor provider manufacturer owner parent behind
use usage utilize employ adopt adoption deploy deployment apply leverage tap harness rely reliance depend lean_on draw_on turn_to run embrace uptake
power drive fuel run base underpin enable back support built_on
integrate integration embed incorporate add build_in built_in plug connect bring fold bake include bundle combine weave put
connect link tie hook_up attach pair sync connection connector
let allow enable permit able ability capability can option possible empower capable
feature capability function functionality tool option ability mode setting
tool software app application program product service utility platform system toolkit suite
model llm system
assistant chatbot bot helper copilot companion agent chat
agent agentic bot
autonomous automatic automatically automate automation auto autonomously on_their_own on_its_own unattended independently by_itself unsupervised
driverless self_driving autonomous robotaxi
robot robotic robotics humanoid bot android
chip semiconductor processor silicon chipmaker accelerator gpu cpu chipmaking hardware
compute computing capacity processing infrastructure
datacenter data_center facility campus site server_farm infrastructure
factory plant fab facility site
device gadget hardware
phone smartphone mobile handset iphone
computer pc desktop laptop machine notebook
glasses eyewear spectacles smartglasses specs
earbuds headphones earphones
car vehicle auto automobile automaker carmaker automotive
ev evs electric_vehicle electric_car
image photo picture photograph visual pic imagery graphic art
video clip footage film movie
voice speech spoken speak talk audio aloud out_loud verbal conversational vocal
audio sound
music song track tune musical musician
text written writing word
code coding programming software program programmer coder developer engineer
email mail inbox
message chat conversation text messaging dialogue exchange conversational
prompt request query instruction command question ask input
search look_up query find seek browse hunt lookup
web internet online website site
browser browse
data information info detail record dataset content material
document file paper record filing doc
account profile
memory remember recall
memory dram ram hbm
storage store save keep retain log
open_source open_weight open opensource openly
version edition variant release iteration generation
flagship top leading premier most_powerful most_capable strongest most_advanced best frontier top_tier state_of_the_art cutting_edge
powerful strong capable advanced potent sophisticated smart intelligent
performance perform result score capability
efficient efficiency lean economical
accurate accuracy precise precision correct reliable reliability right
resilient resilience robust reliable
custom customize personalized personalize tailor bespoke personal customizable in_house own
in_house internal internally own proprietary homegrown
local locally on_device offline
standalone dedicated separate own independent
native built_in embedded integrated
default standard
optional opt_in voluntary option
real_time live instant instantly realtime immediate
train training teach fine_tune learn
label tag mark flag watermark disclose identify
summary summarize recap digest overview briefing
translate translation
transcribe transcription dictation dictate
notetaker note_taking notes scribe
edit modify change alter adjust tweak revise redo regenerate rework
interface ui design layout look
extension plugin add_on addon
marketplace store market exchange
workflow process task job work operation chore
access entry availability available reach use open
control manage management govern oversee run handle operate steer direct administer command
simulate simulation model emulate mimic imitate replicate
game gaming gamer videogame
space orbit orbital satellite
energy power electricity electric electrical grid utility
renewable clean green
emission carbon pollution pollute greenhouse
network networking
`;

const LAW_AND_SAFETY = `
sue lawsuit suit litigation legal_action take_to_court complaint case class_action legal_challenge legal_battle legal_fight plaintiff
accuse allege allegation accusation claim charge contend assert blame
settle settlement resolve
court judge judicial tribunal justice
jury juror panel
rule ruling verdict decision decide judgment find order hold
trial case hearing proceeding courtroom
testify testimony witness stand
lawyer attorney counsel legal law
fine penalty penalize sanction punish
arrest detain custody apprehend
charge indict prosecute indictment prosecutor
probe investigate investigation inquiry scrutiny examine look_into review scrutinize
violate breach break infringe infringement violation flout contravene illegal unlawful
copyright intellectual_property ip piracy pirate
steal theft misappropriate take pilfer rip_off swipe lift siphon
copy clone replicate duplicate imitate plagiarize distill
ban prohibit bar outlaw forbid block blacklist prohibition moratorium exclude disallow
block stop prevent thwart bar halt keep_from foil deter avert avoid sidestep
restrict restriction limit curb cap constrain control rein_in crack_down crackdown clamp_down tighten throttle quota
ease relax loosen lift soften waive roll_back water_down weaken
tight strict tough stringent tighter stricter tougher harsh
regulate regulation rule oversight law policy regulatory governance guideline standard framework requirement
regulator watchdog authority agency official commission
law legislation bill act statute measure legislative
lawmaker legislator congress senator politician representative parliament congressional senate
government administration state federal official authority washington public_sector
military defense army armed_forces pentagon war warfare
police law_enforcement cop officer
approve approval clear clearance authorize greenlight green_light allow permit okay ok sign_off pass nod go_ahead license grant
pass enact adopt sign approve
require requirement mandate mandatory oblige compel force order must demand need have_to make
election vote voter ballot midterm poll electoral
union unionize organize
tax levy duty tariff
export ship sell shipment sale
hack breach cyberattack attack intrusion compromise break_into infiltrate hijack penetrate exploit
hacker attacker cybercriminal criminal intruder bad_actor threat_actor adversary
vulnerability flaw bug weakness hole defect exploit glitch gap
security cybersecurity cyber secure cyberdefense defense protection
safety safe safeguard guardrail protection protect guard shield defend secure
privacy private confidential
secret secretive confidential stealth covert hidden undisclosed quiet quietly hide conceal
leak expose exposure spill disclose reveal
outage downtime down offline disruption
fix patch repair remedy resolve address solve correct tackle mitigate close
risk danger threat hazard peril imperil endanger threaten jeopardize dangerous risky unsafe vulnerable
harm damage hurt injure impair harmful negative undermine erode detriment
scam fraud swindle con fraudulent scammer fraudster phishing
fake false bogus phony fabricate invent made_up make_up hallucinate hallucination fictitious nonexistent counterfeit invalid
deepfake likeness impersonate fake synthetic
pose pretend impersonate masquerade claim
mislead deceive trick fool dupe lie deceptive misrepresent
manipulate game rig exploit abuse misuse
misinformation disinformation falsehood
error mistake wrong incorrect inaccurate faulty erroneous blunder flawed
surveillance spy monitor track watch snoop tracking espionage
escape break_out get_out slip flee evade bypass circumvent get_around dodge
sexual explicit nude porn pornographic intimate nsfw sexualized undress nudify
die death dead kill fatal deadly
weapon arms munition
`;

const PEOPLE = `
employee worker staff staffer workforce personnel people headcount team job role position labor
layoff lay_off job_cut cut axe eliminate shed redundancy let_go dismiss slash downsize lose_their_jobs lose_jobs
fire dismiss sack oust terminate remove force_out push_out
hire recruit appoint name bring_in bring_on tap poach add employ onboard sign join enlist appointment lure pick
resign quit leave depart departure exit step_down walk_away resignation
lead head run direct helm oversee spearhead take_charge take_control leader chief charge manage take_over
executive exec leader boss chief official manager leadership head management
ceo chief_executive boss chief head
chair chairman chairwoman
former ex previous formerly previously onetime alum veteran alumnus
researcher scientist academic scholar expert author research
research study paper report survey analysis finding poll audit data
science scientific scientist
math mathematics mathematical mathematician
expert specialist professional analyst pro
doctor physician clinician medical gp
health healthcare medical medicine clinical wellness care
hospital clinic health_system
drug medicine medication pharmaceutical pharma treatment therapy prescription
cancer oncology tumor
disease illness condition sickness
child kid minor teen teenager young youth underage adolescent youngster
adult grown_up
parent family guardian
student pupil learner
teacher educator instructor professor faculty
school education classroom educational academic
university college campus
author writer novelist
artist creator creative
actor performer star celebrity
publisher outlet media newspaper press publication
journalist reporter
citizen resident people public population local community
everyone everybody all anyone anybody public general
company firm business enterprise corporation organization corporate startup employer
lab laboratory
nonprofit charity foundation
unit division arm subsidiary department team group branch
office headquarters base hub
rival competitor compete competition challenger challenge take_on rivalry opponent alternative answer response counter
race contest competition battle fight war
dispute fight battle feud clash conflict row spat standoff quarrel tension rift
meeting meet summit gathering sit_down
conference event summit show expo keynote
talks negotiation negotiate discussion discuss conversation
country nation national state nationwide
global worldwide world international globally
city town municipal
region area regional
`;

const SPEECH_AND_THOUGHT = `
warn caution alert warning flag sound_the_alarm
notify alert inform tell notification contact
urge call_for call_on press push ask demand request encourage appeal lobby advocate plead petition want
criticize criticism slam blast attack condemn denounce mock rebuke critic knock lambast hit_out
backlash outcry uproar protest opposition pushback anger outrage revolt resistance oppose resist push_back object fight complain complaint
praise laud hail applaud tout celebrate commend promote
support back endorse champion favor side_with defend embrace approve stand_behind
deny dispute refute reject rebut dismiss contest push_back
reject refuse decline turn_down rebuff spurn snub deny veto dismiss throw_out toss
accept agree take consent embrace
admit acknowledge concede confess confirm recognize
apologize apology sorry regret
reveal disclose show report share publish detail unveil expose make_public post
find discover uncover identify detect spot locate turn_up dig_up unearth surface catch discovery pinpoint determine work_out figure_out recognize
show indicate suggest demonstrate find prove signal point_to highlight illustrate underscore
explain describe outline detail lay_out set_out walk_through discuss explore cover guide
argue contend maintain insist believe think assert view opinion
recommend suggest advise propose advice tip suggestion
fear worry concern anxiety alarm unease nervous afraid anxious panic jitters doubt skeptic skepticism wary
unhappy dissatisfied dissatisfaction frustrated displeased upset annoyed angry disappointed irritate
trust confidence faith
plan intend aim prepare goal target seek want look strategy roadmap ambition hope effort intention set
consider weigh explore mull eye study evaluate contemplate look_at think_about ponder
propose proposal pitch suggest float put_forward draft plan
try attempt effort seek bid push strive
choose pick select tap opt choice name prefer favorite
analyze analysis examine study look_at scan inspect review assess parse evaluate
understand interpret read comprehend grasp make_sense parse
answer respond reply response react reaction
focus concentrate center prioritize emphasis refocus specialize target aim dedicated specific orient priority gear
credit attribute cite thanks blame due owe
measure gauge track metric quantify count
compare comparison versus contrast
verify confirm check validate authenticate verification prove
solve crack resolve answer disprove prove
learn study discover
name call dub title term brand label designate known
`;

const GENERAL = `
help assist aid support enable assistance facilitate benefit
cause lead_to drive prompt trigger spark fuel result bring_about spur provoke induce push send stoke
affect impact influence hit touch effect alter
give provide offer grant supply hand deliver extend share bring
get receive obtain gain acquire land earn win
win victory prevail triumph succeed beat favor
lose defeat loss
succeed success successful
struggle difficulty trouble problem issue challenge hard difficult tough woe stumble falter trip_up hurdle obstacle setback grapple
easy simple simplify easier straightforward streamline effortless ease convenient
complex complicated sophisticated intricate
big large huge major massive giant vast enormous sizable substantial significant great mega hefty sweeping
biggest largest top leading greatest
small little tiny compact mini lightweight modest smaller minor
important key critical crucial vital essential central core major center significant main serious severe
popular widespread common mainstream widely viral
new fresh novel latest newest recent brand_new next
old legacy aging outdated older traditional obsolete
first debut inaugural initial maiden earliest
early initial preliminary ahead advance
future upcoming coming next forthcoming
permanent permanently forever for_good indefinitely lasting
temporary temporarily briefly for_now
long lengthy extended prolonged
short brief
whole entire full complete total fully entirely completely overall
part section portion piece segment component slice
most majority bulk
daily day everyday
weekly week
monthly month
quarterly quarter q1 q2 q3 q4
annual yearly year annually annualized
hourly hour
autumn fall
similar like alike comparable resemble akin same
different distinct various diverse differ vary
balanced even equal
real actual genuine authentic true realistic
human person people
goal aim purpose objective mission
method way approach technique means strategy
initiative program project effort scheme campaign drive push
group coalition alliance consortium body association panel committee
standard benchmark protocol specification norm
gap divide disconnect gulf
milestone landmark breakthrough historic
advantage edge lead benefit perk
opportunity chance opening
skill expertise talent ability versed literacy competence
productivity productive output efficiency
quality standard
amount volume quantity level number
pressure strain stress burden squeeze
boom surge frenzy craze rush wave
participate take_part join involve attend
include contain comprise feature cover involve span encompass
own possess hold control
send deliver dispatch transmit ship forward arrive
gather collect compile aggregate pull harvest scrape assemble
handle manage deal_with process tackle take_on complete perform carry_out execute do conduct
show display present surface appear view
need require necessary call_for
face confront encounter suffer
stay remain keep
visit trip travel tour
book reserve reservation
home household house domestic family
work job employment career workplace occupation
behavior conduct act action
bad poor worse worst weak
good strong solid great positive
`;

const MARKETS = `
stock share equity value valuation trade trading
investor trader wall_street market
debut ipo listing trading first_day
acquire buy pay spend
bet wager gamble count_on bank_on rely stake back
profit cash_in benefit gain capitalize windfall
monetize charge paywall make_money commercialize
bubble hype mania frenzy euphoria craze
boom buildout build_out expansion rush
offset compensate make_up counter balance cover
renew extend prolong continue
spin_off spinoff spin_out separate split carve_out break_up
bond debt note borrowing
rating credit downgrade
estimate expectation forecast consensus
top beat exceed better surpass
miss fall_short disappoint below
order contract booking backlog purchase demand
capacity output production supply
asset holding property portfolio
venture vc startup
subsidy subsidize incentive aid grant support
sanction blacklist curb control restriction
monopoly dominance dominate dominant lead antitrust competition
antitrust competition anticompetitive
commerce trade
crypto cryptocurrency bitcoin
insurer insurance
billionaire tycoon mogul
bonus payout reward award incentive bounty
value worth wealth fortune
discount markdown cut cheaper
inflate exaggerate overstate overpromise hype
drain consume use guzzle eat devour gobble soak_up swallow exhaust burn deplete use_up hog suck hungry intensive
resource capacity supply power
stockpile hoard stock reserve inventory
`;

const ACTIONS = `
combat fight counter tackle battle curb crack_down address stem
create recreate reconstruct resurrect rebuild reproduce revive restore replicate clone
recover retrieve dig_up restore unearth salvage
edit retouch touch_up polish enhance
bundle preload preinstall include ship install
install set_up deploy put fit mount onboard onboarding
upload submit hand_over send share provide post give
download install
skip omit leave_out miss overlook ignore disregard neglect drop
leave let delegate hand hand_over entrust outsource
hand hand_over pass give transfer
notice spot see detect realize observe aware
hunt hunt_down track_down pursue chase find catch root_out search
flood swamp overrun overwhelm inundate deluge wave onslaught glut bombard awash surge torrent slew
spread circulate distribute disseminate proliferate viral share
complain grumble gripe protest object lament bemoan moan
annoy irritate frustrate infuriate anger bother upset enrage rile crazy furious
hate hatred hostility dislike loathe detest despise hostile resentment backlash
love like enjoy adore fond embrace fan enthusiast
scare frighten spook alarm worry rattle unsettle unnerve jolt shake roil rock
surprise shock stun unexpected surprising astonish sudden abrupt
criticize under_fire come_under_fire draw_fire ire heat flak outcry scrutiny condemn
manipulate gaslight gaslit trick coax con persuade convince jailbreak
persuade convince lobby sway woo court
lure attract poach entice draw woo tempt recruit
extort blackmail ransom
threaten threat menace ominous warn intimidate sinister
target aim go_after single_out attack
protect shield defend guard fortify harden insulate
ensure guarantee make_sure assure
comply compliance obey follow meet adhere abide
enforce impose apply implement introduce put_in_place
implement carry_out execute deploy apply adopt
permission consent authorization approval ask permit
unauthorized nonconsensual unlicensed unapproved illicit unsanctioned rogue
record capture film tape log
listen hear audio stream
watch view see observe monitor
wear wearable worn
interact engage talk communicate chat converse interaction
navigate navigation steer guide direct direction
schedule plan timetable arrange organize slate
organize sort arrange manage structure coordinate orchestrate
rank rate ranking rating score place position grade
count tally number total
diagnose diagnosis detect identify
cure treat heal therapy
destroy wreck ruin wipe demolish devastate decimate kill
worsen deteriorate degrade worse decline decay erode
break malfunction fail crash glitch misfire
lapse failure gap breach flaw slip oversight shortcoming hole mistake error
incident event episode case accident
crisis emergency turmoil chaos upheaval mess trouble
debate argument controversy dispute discussion controversial contentious divisive
question doubt challenge query cast_doubt dispute
rethink reconsider reimagine review revisit reassess reevaluate reinvent
evolve evolution develop progress advance mature change
emerge arise appear surface rise emerging nascent
unlock enable open allow unleash free
thrive flourish prosper boom succeed
flounder struggle falter languish stumble lag sputter
escalate intensify heat_up deepen grow mount ramp_up sharpen
loom near approach imminent impending close soon
wait await delay hold
declare proclaim announce state assert
justify defend warrant explain
inspire motivate encourage spur foster promote nudge boost
invite ask welcome
demo demonstrate show showcase present exhibit display show_off preview
enter join move_into break_into get_into step_into expand push foray
exit leave withdraw pull_out quit
move relocate shift transfer migrate switch
wrap_up end conclude close finish
support work_with compatible handle speak accept understand
host run house hold accommodate
adapt adjust tailor customize tune
mimic imitate emulate copy resemble
cheat cheating plagiarize game
report snitch inform turn_in flag
divide split separate chop break
isolate sandbox contain confine
depict portray portrayal depiction show represent image
fiction fictional story sci_fi imaginary
remix cover rework restyle
remind reminder alert nudge
pressure push pressurize lean_on force urge
rely depend dependence reliance dependent hooked addicted addiction
blame attribute responsible fault cause due
admit disclose acknowledge reveal own_up
accuse complaint sue lawsuit allege
`;

const THINGS = `
era age period time wave
idea concept notion thought vision plan
reason cause factor motive rationale explanation
result outcome consequence effect implication fallout
evidence proof sign indication signal
trend pattern shift tendency movement fad
topic subject theme issue
speech address remarks keynote talk statement comment
letter memo note message email
essay article post piece column op_ed manifesto
podcast episode show
text message sms
interview conversation talk chat
forum platform community site board
social_media social_network platform
news headline journalism story
cloud hosting server infrastructure
server machine computer hardware rack
supercomputer cluster supercomputing
display screen monitor panel
camera lens webcam
microphone mic
tv television
speaker smart_speaker
watch smartwatch
headset headphones goggles
button key switch toggle control
dashboard panel console display
database repository archive library catalog collection store
architecture design structure framework
stack ecosystem platform suite
prototype concept demo experimental
line lineup family range series portfolio
successor follow_up sequel next
predecessor previous earlier prior original old last
latency delay lag speed responsive
reasoning reason think thinking logic
multimodal multimedia
slop junk spam garbage low_quality
food dish meal menu restaurant cuisine
clothing clothes clad garment apparel dress outfit wear
face facial
body physical embodied
brain mind neural cognitive mental thinking
mental psychological emotional
friend companion buddy loved_one contact
peer classmate colleague coworker fellow
traffic visitor visit click reader audience
analyst estimate expectation consensus wall_street
supervise oversight oversee monitor
outpace faster outrun outstrip
lift drop remove end scrap repeal rescind
unemployment jobless out_of_work job_loss
mass huge widespread large_scale
fade wane ebb lose_steam cool weaken falter fizzle
file filing submit paperwork lodge apply application register
confidential confidence secret private
reject vote_down defeat
proposal resolution motion measure
boss employer manager company
winner laureate recipient champion
poach lure_away hire_away
price sell_for cost go_for retail
big biggest largest giant
label record_company
own owner acquire buy purchase
join move
order tell instruct direct
son daughter child kid teen
woman female girl
man male boy
victim target casualty
contractor freelancer worker gig
driver courier
member participant person
minister secretary official
ministry department agency government authority
political politics politician partisan
religious faith church pastor congregation
climate environment environmental green sustainability sustainable
nuclear reactor atomic
ocean sea offshore marine underwater
road street highway
plane aircraft flight aviation
truck lorry fleet
warehouse logistics fulfillment
farm farmer agriculture agricultural farming
bill price cost rate
language linguistic verbal tongue multilingual
habit tic quirk tendency trait personality
history past record previous
knowledge information expertise know_how insight
transparency transparent openness disclosure visible visibility clear prominent
permission access right privilege
sensitive confidential private personal delicate
external outside third_party
domestic homegrown local home national native
foreign overseas abroad international offshore
sovereign sovereignty independent independence autonomy
remote distant anywhere afar
physical real_world offline tangible
virtual digital online simulated
portable mobile handheld
thin slim sleek light lighter thinner slender
weird odd strange bizarre unusual peculiar quirky
dumb stupid foolish silly misguided
useful helpful practical handy valuable beneficial
useless pointless worthless
steep sharp deep heavy drastic dramatic significant substantial sharply heavily greatly
slight modest small marginal slightly little minor
frequent often regular routine common usual typical
rare seldom uncommon scarce
constant continuous always ongoing nonstop persistent round_the_clock endless
immediate instant prompt urgent swift
eventually ultimately finally
unchecked unconstrained unregulated unfettered uncontrolled unrestricted unlimited
proactive anticipate preemptive
ambitious bold aggressive
friendly amicable amicably cordial
accidental inadvertent unintended unintentional mistakenly
deliberate intentional knowingly willful
unanimous unanimously
bias biased discrimination discriminatory unfair
toxic harmful abusive offensive obscene
violent graphic violence
confuse confusing unclear vague ambiguous uncertain uncertainty
credible trustworthy reliable reputable trusted dependable
`;

export const SYNONYMS: string = [
  MONEY_AND_DEALS,
  CHANGE,
  PRODUCTS,
  LAW_AND_SAFETY,
  PEOPLE,
  SPEECH_AND_THOUGHT,
  GENERAL,
  MARKETS,
  ACTIONS,
  THINGS,
].join("");

/** Other spellings of one name. */
export const NAME_VARIANTS: string = `
usa united_states america american washington
korea seoul
japan tokyo
russia moscow kremlin
india new_delhi
taiwan taipei
canada ottawa
australia canberra
uk britain british united_kingdom england
eu europe european european_union brussels
xi xi_jinping
fed federal_reserve
pentagon defense_department department_of_defense dod
doj justice_department
f1 formula_1 formula_one
gm general_motors
aws amazon
x twitter
io i_o
la los_angeles
california calif
whitehouse white_house trump_administration
mac macos macbook
jan january
feb february
aug august
sep sept september
oct october
nov november
dec december
`;

/** Each line has words and, after the slash, their opposites. */
export const ANTONYMS: string = `
rise increase grow growth climb jump surge soar gain up higher raise boost hike rally expand more double add step_up ramp_up scale_up widen / fall drop decline decrease dip slide slip sink tumble plunge plummet slump down lower shrink cut reduce slash less fewer halve scale_back cut_back dial_back curb narrow
accelerate speed_up faster fast quick / slow slower slowdown delay
approve allow permit clear authorize accept endorse pass greenlight grant uphold let / reject refuse deny block ban bar veto prohibit forbid turn_down dismiss overturn outlaw
support back endorse praise defend welcome embrace favor / oppose criticize slam condemn attack fight resist protest against
win victory prevail / lose loss defeat
profit profitable / loss unprofitable lose
beat exceed surpass top outperform ahead overtake lead / miss trail lag behind underperform fall_short
buy acquire purchase / sell divest offload
hire recruit appoint join take_charge take_over / step_back fire layoff lay_off dismiss oust leave quit resign depart exit step_down
launch start begin open release introduce roll_out resume restore revive continue keep extend renew retain / end stop halt close shut shut_down cancel scrap kill discontinue pause suspend abandon ditch drop retire withdraw pull delay postpone shelve call_off wind_down
add include install enable turn_on / remove delete exclude strip disable turn_off drop
tighten restrict impose strict tough curb limit / ease relax loosen lift repeal waive
improve better best strengthen strong boost help benefit / worsen worse worst weaken weak hurt harm damage degrade
succeed success / fail failure
confirm admit acknowledge / deny dispute refute
cheap cheaper affordable free / expensive costly pricier paid
safe secure / dangerous risky vulnerable
legal lawful / illegal unlawful
public open / private closed secret proprietary
optional voluntary / mandatory compulsory required
permanent permanently / temporary temporarily
large big larger bigger largest biggest / small smaller smallest tiny
easy easier simple / hard harder difficult
high highest / low lowest
long longer / short shorter
early earlier / late later
majority most / minority few
shortage scarcity / surplus glut
optimistic bullish confident / pessimistic bearish worried
accurate correct true real / wrong false fake
comply obey follow / violate breach defy
guilty liable convict / innocent acquit
change alter / stay keep remain maintain
import / export
agree / disagree refuse
prove / disprove
before ahead_of / after following
`;

/** Each line has things of one kind, of which one cannot stand in for another. */
export const CONTRASTS: string = `
text image video voice music code
phone laptop tablet glasses watch earbuds speaker headset television car robot drone camera ring pendant
chip battery software satellite
hour day week month quarter year decade
spring summer autumn winter
ceo cfo cto coo president chair founder scientist engineer lawyer spokesperson
health legal finance education military retail agriculture insurance gaming advertising manufacturing
doctor teacher student lawyer developer artist author journalist child adult farmer driver nurse patient investor employee customer
revenue profit valuation debt spending
solar wind nuclear gas coal geothermal hydro
factory office datacenter store warehouse hospital school
federal state city
senate house
copyright patent trademark antitrust privacy defamation
training inference
seed series
`;
