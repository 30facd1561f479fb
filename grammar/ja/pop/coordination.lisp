; Japanese coordination, which the paper does not treat. These entries are tried before those of
; php.lisp. Conjoined nouns wait on the stack until a verb or a further conjunction comes, because
; the second may be only the start of a longer phrase.

(php comma-conjunction (match (c COMMA) (k CONJ)) (trail k PUNCT c))
(php two-conjunctions (match (a CONJ) (b CONJ)) (add a FLAG b))
; 誰か, 何か
(php indefinite (match (n NP interrogative) (c CONJ -か)) (add n FLAG c) (unmark n interrogative))
; AとBとを, AかBかを
(php closing-conjunction (match (n NP coordinated) (c CONJ) (p P case|genitive))
  (defer p) (add n CLOSE c))
(php comitative-flag (match (n NP) (c CONJ -と) (p P)) (defer p) (flag n c))
(php quotation (match (n NP quoted) (c CONJ -と)) (next (!quoted)) (mark c quotative) (flag n c))
(php noun-question (match (_ NP|ADJN) (c CONJ -か) (_ EOS)) (become c END))

; 月曜日、水曜日: times in a list are no adverbs.
(php listed-time (match (n NP time !deictic|listed)) (next (COMMA) (time !deictic|quantity))
  (mark n listed))
(php listed-day (match (n NP deictic !listed)) (next (COMMA) (deictic) (COMMA|CONJ|P))
  (mark n listed))
(php later-time (match (_ NP time) (_ CONJ|COMMA) (n NP time !listed)) (mark n listed))
(php time-phrases (match (a NP time) (c CONJ|COMMA) (b NP listed) (w !P|CONJ|COMMA|COP|END|EOS))
  (defer w) (conjoin a c b) (become a ADV))

; 兄は医者、妹は学生だ: between two subjects a comma parts clauses, and not nouns.
(php bare-remnant (match (_ PP -は|-が) (x NP) (c COMMA) (_ PP -は))
  (trail x PUNCT c) (mark x paused))
(php bare-remnant-2 (match (_ PP -が) (x NP) (c COMMA) (_ PP -が))
  (trail x PUNCT c) (mark x paused))

; りんごを二つとバナナを三本買った: と parts clauses here too.
(php counted-remnant (match (_ PP -を|-が) (n NP quantity) (c CONJ -と)) (become n ADV)
  (mark n paused))

; --- Nouns

; 本を読むのと音楽を聞くのが
(php clause-nouns
  (match (a NP clause_noun) (c CONJ|COMMA) (b NP|PP clause_noun) (_ S|CONJ|COMMA|EOS))
  (conjoin a c b))
(php questions (match (a NP interrogative) (c CONJ) (b NP|PP interrogative) (_ S)) (conjoin a c b))
(php compound-list (match (a NP) (c CONJ tight) (b NP)) (conjoin a c b))
(php describing-noun (match (a NP may_describe) (_ CONJ|COMMA !-と) (_ ADJN)) (become a ADJN))
(php describing-words (match (a ADJN) (c CONJ|COMMA !-と) (b ADJN)) (conjoin a c b))
; 日本はアメリカと条約を結んだ, 犬と公園を歩く: と is "with".
(php with-a-country (match (_ PP -は|-が) (a NP proper !human) (c CONJ -と)
                           (_ PP -を !proper|proper_first|place|group) (_ S))
  (flag a c))
(php with-an-animal (match (a NP animal) (c CONJ -と) (_ PP place) (_ S)) (flag a c))

(php people
  (match (a NP human) (c CONJ|COMMA) (b NP|PP human|human_first|animal) (_ S|CONJ|COMMA|EOS))
  (conjoin a c b))
(php places (match (a NP place) (c CONJ|COMMA) (b NP|PP place) (_ S|CONJ|COMMA|EOS))
  (conjoin a c b))
(php things (match (a NP !human|clause_noun) (c CONJ|COMMA) (b NP|PP !human|place|interrogative)
                   (_ S|CONJ|COMMA|EOS))
  (conjoin a c b))
; Unlike nouns are joined last, and a person with と only to a topic: 花子と映画を見た is "with".
(php unlike-nouns (match (a NP !human) (c CONJ|COMMA) (b NP|PP !interrogative)
                         (_ main|chain|dependent|CONJ|EOS))
  (conjoin a c b))
(php person-and-thing (match (a NP) (c CONJ !-と) (b NP|PP !interrogative)
                         (_ main|chain|dependent|CONJ|EOS))
  (conjoin a c b))
(php person-and-topic (match (a NP) (c CONJ) (b PP topic|group) (_ S main)) (conjoin a c b))
(php fragment (match (a NP) (c CONJ|COMMA) (b NP|PP) (_ EOS)) (conjoin a c b))
(php comitative (match (a NP) (c CONJ -と) (_ S main|chain|dependent|symmetric)) (flag a c))
(php comitative-in-relative
  (match (a NP human !relativized) (c CONJ -と !paused) (_ S adnominal !adjectival))
  (flag a c))

; 太郎も花子も, 電話で、またはメールで
(php both-people (match (a PP -も human) (b PP -も human)) (conjoin a b))
(php both-times (match (a PP -も time) (b PP -も time)) (conjoin a b))
(php both-things (match (a PP -も !human|time|interrogative) (b PP -も !human|time)) (conjoin a b))
(php flagged-phrases (match (a PP !topic) (c CONJ !clausal) (b PP) (_ S)) (if (contrasts a b))
  (conjoin a c b))

; --- Gapping: the verb comes last, so the clauses that lack it are found on the stack under it.

(php gapping (match (y PP|ADV) (x PP|ADV paused !topic) (s S main))
  (if (repeats s x) (repeats s y)) (defer s) (gap s y x) (mark y main))
(php gapping-with-conjunction (match (y PP|ADV) (x PP|ADV paused !topic) (c CONJ) (s S main))
  (if (repeats s x) (repeats s y)) (defer c s) (gap s y x) (mark y main))
(php gapping-unpaused (match (y PP -は|-が) (x PP !topic) (s S main has_subject))
  (if (repeats s x) (repeats s y)) (defer s) (gap s y x) (mark y main))
(php gapping-unflagged (match (y PP -は|-が) (x NP|ADV|ADJN paused !time) (s S main))
  (if (repeats s y)) (defer s) (gap s y x) (mark y main))
(php gapping-other-flag (match (y PP -は) (x PP paused !topic|-で|time) (s S main has_topic))
  (defer s) (gap s y x) (mark y main))
(php further-remnant (match (x PP|ADV) (g S gapped))
  (if (repeats g x antecedent)) (unless (repeats g x)) (add g REMNANT x))
; 太郎は本を、雑誌を買った
(php repeated-object (match (x PP -を paused) (s S main has_PTNT)) (if (repeats s x))
  (defer s) (gap s x) (mark x main))

; --- Clauses

; 兄は医者で、妹は学生だ: here で is the copula.
(php copula-between-subjects
  (match (_ PP -は|-が) (x PP -で !topic|quantity) (s S main has_subject adjectival))
  (mark x adjectival chain) (unmark x case -で) (frame x))
(php copula-of-person (match (_ PP -は|-が) (x PP -で human paused !pronoun|quantity) (s S main))
  (mark x adjectival chain) (unmark x case -で) (frame x))
(php copula-before-topic
  (match (_ PP -は) (x PP -で paused !topic|place) (s S main has_topic|adjectival))
  (mark x adjectival chain) (unmark x case -で) (frame x))
; 山は高く海は青い
(php contrasting-adjective (match (_ PP -は|-が) (v V adjectival link !contrasting))
  (next (N) (P -は|-が)) (mark v contrasting))
; 来るか聞いた
(php embedded-question (match (q S) (c CONJ -か !paused) (s S quoting !has_argument)) (flag q c))

(php embedded-choice (match (q S coordinated) (c CONJ -か) (s S quoting)) (unmark q main) (flag q c))
; 本ではなく雑誌を買った: the first noun is no predicate.
(php not-but (match (a S chain negative nominal) (_ S !adjectival has_argument))
  (unmark a chain) (mark a subordinate))

; A chained clause is known to be a main one only when the last verb comes. It then pops its topic.
(php chain-is-main (match (a S chain !main) (b S main)) (defer b) (mark a main))
(php chain-is-main-2 (match (a S chain !main) (c CONJ) (b S main)) (defer c b) (mark a main))
(php main-clauses (match (a S main !subordinate) (b S main)) (conjoin a b))
(php contrasted-clauses (match (a S main !subordinate) (c CONJ clausal !or) (b S main))
  (conjoin a c b) (mark a contrasted))
(php main-clauses-2 (match (a S main !subordinate) (c CONJ) (b S main)) (conjoin a c b))
; 広くて静かな部屋, 花子が書き、太郎が訳した本, 雨が降って風が吹いたら
(php adjectives (match (a S chain adjectival !main|paused) (b S adjectival adnominal|dependent))
  (conjoin a b))
(php paused-adjectives (match (_ !topic) (a S chain adjectival !main) (b S adjectival adnominal))
  (conjoin a b))
(php embedded-verbs
  (match (a S chain !main|paused|adjectival) (b S adnominal !adjectival|has_argument|has_subject))
  (conjoin a b))
(php embedded-clauses
  (match (a S chain has_subject !main) (b S adnominal|dependent|conditional has_subject))
  (conjoin a b))
(php dependent-verbs (match (a S chain !main|paused) (b S dependent|conditional)) (conjoin a b))
(php nominalized-verbs (match (a S chain !main|paused) (b S adnominal)) (next (N clause_noun))
  (conjoin a b))

; How alike two trees are. Each word or flag that they have in common adds 1 as well.
(one -2 modified owned)
(one -3 human)
(one -2 proper time)
(one -5 attribute)
(both 1 place animal)
; 私の兄と花子: a name or a pronoun shares no modifier.
(pair 5 (left modified !proper) (right proper|pronoun !modified))
; AとBの間
(pair -6 (right collective))
; Chained clauses are joined whole.
(pair 10 (left main) (right main))

; Phrases contrast if their flags are the same, or in one of these rows.
(contrasts -が -は -も)
(contrasts -に -へ)
(contrasts time)
(contrasts quantity)
(bare-lists NP PP S ADJN ADV)
; A coordination has these marks from its last conjunct.
(shares paused chain main adnominal dependent subordinate attributive past present polite)
(shares gapped has_PTNT copular passive stative)
