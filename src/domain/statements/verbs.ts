// The English verbs that news is written in, by inflected form. A verb that is missing here costs little: its headline
// is quoted as a title.

export interface VerbForm {
  /** `past` can also be a participle ("sued"); `finite` cannot ("is", "took"). */
  readonly form: "base" | "third-person" | "past" | "finite";
  /** Whether the same spelling is a common noun, as in "plans" and "update". */
  readonly isNoun: boolean;
  /** The prepositions that show such a word to be the verb: "bets on", "partners with". */
  readonly prepositions: readonly string[];
}

const FINITE = `is are was were has have had does did will would can cannot could may might must should isn't aren't
  wasn't weren't hasn't haven't hadn't doesn't don't didn't won't wouldn't can't couldn't shouldn't it's there's you're
  you'll they're ate became began blew broke came chose drew drove fell flew forgot gave grew hid knew ran rose said sank
  saw shook spoke stole threw took went withdrew wrote`;

const IRREGULAR_PAST = `bought brought built caught cut dealt felt fought found got held hit kept laid led left lent
  let lost made meant met paid put quit sat sent set shed shut sold sought spent stood struck swept taught thought told
  won`;

const VERBS = `abandon absorb accelerate accept accuse achieve acknowledge acquire adapt add adjust admit adopt advise
  agree allege allow alter amplify analyze announce anticipate apologize appear apply appoint approve argue arrive ask
  assert assess assume assure attend attract authorize automate avoid await become begin believe betray bolster borrow
  bring broaden build bury buy cancel capture carry celebrate choose circumvent cite clarify clinch collaborate collect
  combine come commit compare compete complain complete conclude condemn confess confirm confront connect consider
  consolidate consume contain continue contribute convert convince cool cope create criticize cultivate curtail dazzle
  decide declare decode decry deem deepen defeat defend define defy delete deliver demonstrate deny depart depend
  deploy deprecate derail describe destroy detain detect determine dethrone develop devote die diminish disable
  disagree disappear disappoint disclose discontinue discover discuss dismiss disrupt distribute diversify divide
  dominate donate downplay earn ease eat eclipse elevate eliminate embed embrace emerge emphasize employ empower enable
  encounter encourage endorse endure enforce engage enhance enjoy enlist ensure enter envision equip erase erode erupt
  escalate establish evaluate evolve examine exceed exist expand expect expire explain explode explore expose extend
  extract fade fail falter feel fend fill finalize find finish flock follow foresee forge forget foster frustrate
  gather generate get give go grab grapple grow happen hate haunt hear hide hinder identify ignite ignore illustrate
  imagine imitate implement impose impress improve include incorporate indicate inflate inform infuse inject insist
  inspire install integrate intend intensify intervene introduce invade invent invest investigate invite involve irk
  join justify keep kill know lag lament lay leapfrog learn leave lend let loom loosen lose lure maintain make manage
  maximize mean meet merge migrate mimic mislead mock modernize mull nab navigate nix nominate notify obtain offload
  open operate oppose optimize orchestrate oust outgrow outline outpace outperform outsmart overcome oversee overshadow
  overtake overturn overwhelm owe participate pay perform permit persist persuade plead plummet poach pose possess
  postpone pour predict prefer prepare preserve prevail prevent prioritize proclaim produce prohibit promote propose
  protect prove provide provoke publish pursue put quadruple quit raise rattle reach reaffirm realign realize reassess
  reassure rebuild recall receive recognize recommend reconsider recoup recover redefine redesign reduce refine reflect
  refuse regain regret regulate reignite reimagine reinforce reinstate reinvent reiterate reject rejoin relaunch relax
  relocate rely remain remember remind remove rename renew reopen reorganize repay repeal replace represent require
  reshape resign resist resolve respond restore restrict restructure resume resurrect retain rethink retire revamp
  reveal revise revive revoke revolutionize rewrite save say scour scramble scrap scrutinize secure see seek seem seize
  sell send serve settle shatter shove shrink shut simplify sink sit slash snag snatch soar soften solve soothe sound
  speak specialize spend spook spur squeeze stabilize stall steal stir streamline strengthen strive stumble stun submit
  succeed suck sue suffer suggest supercharge suppress surpass survive suspend swallow sway sweep swell take tame teach
  teeter tell tend terminate testify think threaten thrive tighten topple toss tout transcribe transform translate try
  uncover undercut undermine underscore understand unite unleash unlock unseat unsettle unveil upend uphold urge
  validate vanish verify violate vow wane want warn weaken weaponize weigh widen withdraw woo worsen wrestle write`;

/** Verbs that are also nouns. A preposition after a colon marks the verb. */
const NOUN_VERBS = `address advance aim:at,to alert amp appeal:to assign attack attempt:to award axe back ban bank:on
  bar battle beat benefit:from bet:on bid:for,to blame blast blend block boast boost brace:for break:into,with buck
  bundle burn:through call:for,on cap cash:in cause cement challenge change charge chart chase claim:to clash:over,with
  clear climb:on,to,as,after close:in,on cost counter court crack craft crash cross crush curb cut dangle debate debut
  decline:to delay demand detail dip ditch double download draw drive drop:on,after,as dump echo end:in escape exit
  exploit eye face fall:on,to,after,behind,in,as,for fear feature fight:for,over file:for,to fine fire fix flag flood
  fly focus:on force forecast form fuel fund gain:on grant halt halve hand handle harness head:for,to help herald
  highlight hike hint:at hire hit hold hope:to host hunt:for hurt increase influence ink issue jolt
  jump:on,to,after,in,as kick lack land:in,on launch:in,on lead:to leak lean:on,into lift limit link lock log
  look:to,for,at,like love lower mark match miss mount move:to,into name near need:to net notch offer:to order overhaul
  pack partner:with,on,to pass patch pause peg pick pile:into pitch pivot:to,from place plan:to plant play pledge:to
  plot plunge pocket point:to post power praise prep present press pressure preview probe promise:to prompt pull pump
  push:for,to,into question race:to rally:on,after,as ramp rank rebound rebrand recruit refresh register release report
  return:to reverse reward ride rise:on,to,as,after risk rock roll rule run:on,into rush:to scale scoop score seal set
  shake share shed shelve shift:to ship shop show showcase shrug sign signal skip slam slide:on,after,as
  slip:on,as,after slow slump:on,after snap snub spark spin split sponsor spot spread stake stand:by start:at,to stay
  step stop stress stretch strike struggle:to,with supply support surge:on,to,after,in,as surprise suspect swap
  switch:to tackle tap target team:with tease test tie top track trade:at trail train trick trigger trim triple trust
  tumble:on,after,as turn:to,into,on update upgrade use value visit vote:to waive walk win work:on,with worry:about
  wrap yield`;

/** Includes regular spellings that the verb does not have, such as "buyed", which no text contains. */
function spellPast(base: string): string[] {
  if (base.endsWith("e")) return [`${base}d`];
  return /[^aeiou]y$/.test(base) ? [`${base.slice(0, -1)}ied`] : [`${base}ed`, `${base}${base.at(-1)}ed`];
}

function spellThirdPerson(base: string): string {
  if (/[^aeiou]y$/.test(base)) return `${base.slice(0, -1)}ies`;
  return /(?:[sxzo]|[cs]h)$/.test(base) ? `${base}es` : `${base}s`;
}

/** Splits a list of words written as text. */
export function toWordSet(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

function buildVerbForms(): Map<string, VerbForm> {
  const forms = new Map<string, VerbForm>();
  const past: VerbForm = { form: "past", isNoun: false, prepositions: [] };
  for (const word of toWordSet(IRREGULAR_PAST)) forms.set(word, past);
  for (const list of [VERBS, NOUN_VERBS]) {
    for (const entry of toWordSet(list)) {
      const [base = "", ...prepositions] = entry.split(/[:,]/);
      const isNoun = list === NOUN_VERBS;
      forms.set(base, { form: "base", isNoun, prepositions });
      forms.set(spellThirdPerson(base), { form: "third-person", isNoun, prepositions });
      for (const word of spellPast(base)) forms.set(word, past);
    }
  }
  for (const word of toWordSet(FINITE)) forms.set(word, { ...past, form: "finite" });
  return forms;
}

export const verbForms: ReadonlyMap<string, VerbForm> = buildVerbForms();
