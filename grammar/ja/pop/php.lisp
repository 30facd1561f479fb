; Japanese phrase patterns (PHP). The last place in a (match ...) is the CWS, the one before it the
; TOS, and so on down the stack. Numbers are those of Sato (1988); coordination.lisp has more.
;
; A clause is `adnominal` before a noun, a `chain` in its て or stem form, `dependent` before a
; subordinating suffix, and `main` otherwise. Only a main clause takes a topic, or a phrase that a
; comma has set off.

; --- Noun phrases

(php noun (match (n N)) (become n NP))
(php relative-37 (match (s S adnominal) (n NP))
  (copy s n) (join n MOD s) (mark n modified relativized))
(php determiner (match (d DET) (n NP)) (join n MOD d) (mark n modified determined))
(php human-owner (match (p PP genitive human|human_first) (n NP !human_first)) (mark n human_first))
(php named-owner (match (p PP genitive proper) (n NP !proper_first)) (mark n proper_first))
(php genitive (match (p PP genitive) (n NP)) (join n MOD p) (mark n modified owned))
; 背の高い人: in a relative clause の may stand for が.
(php genitive-subject (match (p PP genitive body|attribute) (s S adnominal adjectival !has_OBJ))
  (unmark p genitive) (mark p -が) (attach s p))
; 昨日, 三冊: a time or a quantity with no flag is an adverb.
(php adverbial-noun (match (n NP adverbial|quantity !listed)) (next (!P|CONJ|COP|END|EOS))
  (become n ADV))
(php adverbial-adjective (match (v V adjectival link !te|negative|contrasting))
  (next (!COMMA|CONJ|adjectival|ADJN))
  (become v ADV))
(php degree-adjective (match (v V adjectival link degree !te)) (next (!COMMA)) (become v ADV))
(php paused-adverb (match (v V adjectival link !te)) (next (COMMA) (ADJN) (P)) (become v ADV))
; 買いに行く
(php verbal-noun (match (v V link !te)) (next (P)) (unmark v chain) (become v NP))

; --- Flags

(php flag (match (n NP|ADJN|ADV) (p P)) (flag n p))
(php clause-flag (match (s S) (p P)) (unmark s chain adnominal) (flag s p))
(php further-flag (match (n PP) (p P))
  (inherit n p case topic genitive unmarked -は -も -が -を -に -へ -で -と -から -まで) (add n FLAG p))
(php flag-decides (match (n PP case unmarked)) (unmark n unmarked))
(php pause (match (x PP|S|ADV|CONJ|DET|ADJN) (c COMMA)) (trail x PUNCT c) (mark x paused))

; --- Sentence frames

(php stative-copula (match (_ ADJN|NP stative) (v COP !stative)) (mark v stative))
(php copula (match (v COP)) (frame v) (mark v copular))
(php manner (match (v V te manner chain)) (next (!COMMA|CONJ|END|EOS))
  (unmark v chain) (mark v subordinate))
(php verb (match (v V)) (frame v))
; 妹は学生。 明日は雨でしょう。
(php noun-predicate (match (_ PP) (n NP|ADJN) (e END|EOS))
  (defer e) (mark n adjectival final) (frame n))
(php main (match (s S !main|chain|subordinate|gapped)) (next (EOS|END|clausal)) (mark s main))
(php main-before-comma (match (s S !main|chain|subordinate|gapped)) (next (COMMA) (CONJ))
  (mark s main))
(php polite-main (match (s S polite !main|chain|subordinate)) (next (COMMA)) (mark s main))
(php last-of-chain (match (s S chain !main)) (next (EOS|END)) (mark s main))
(php dependent (match (s S !main|dependent)) (next (SUB|P)) (mark s dependent))
(php adnominal (match (s S !main|chain|subordinate|dependent|adnominal|gapped)) (mark s adnominal))

; --- What a frame pops

(php noun-as-predicate (match (_ NP) (s S copular !has_PRED|nominal)) (mark s nominal))
(php predicate (match (n NP|ADJN) (s S copular !has_PRED))
  (attach s n PRED) (mark s adjectival) (inherit s n symmetric))
; 太郎が赤い本を…: an adjective before a noun takes little of what stands before it.
(php attributive (match (s S adnominal adjectival !attributive|stative)) (mark s attributive))
(php attributive-subject (match (n PP -が !human|paused) (s S attributive)) (attach s n))
(php attributive-adjunct (match (n ADV|-より !time|paused|quantity) (s S attributive)) (add s OBL n))
(php attributive-partner (match (n PP -と|-に !paused) (s S attributive symmetric)) (add s OBL n))

(php topic-agent-23 (match (n PP topic unmarked human) (s S main !gapped|passive))
  (note s TPIC n) (attach s n AGNT OBJ) (mark s has_topic has_subject))
(php topic-of-doer (match (n PP topic unmarked !time) (s S main has_PTNT !passive|stative))
  (note s TPIC n) (attach s n AGNT) (mark s has_topic has_subject))
(php topic-23 (match (n PP topic unmarked !time) (s S main !gapped))
  (note s TPIC n) (attach s n) (mark s has_topic has_subject))
(php outer-topic (match (n PP topic) (s S main !gapped)) (add s TOPIC n) (mark s has_topic))
(php also-agent (match (n PP unmarked human !topic|paused) (s S !attributive|gapped|passive))
  (attach s n AGNT))
(php subject (match (n PP -が !paused) (s S !attributive|gapped)) (attach s n) (mark s has_subject))
(php argument (match (n PP !topic|paused|genitive|time) (s S !attributive|gapped))
  (attach s n) (mark s has_argument))
(php adjunct (match (n PP|ADV|subordinate !topic|paused|genitive|-が|-を) (s S !attributive|gapped))
  (add s OBL n) (mark s has_argument))
(php far-argument (match (n PP !genitive|time) (s S main !gapped)) (attach s n))
(php far-adjunct (match (n PP|ADV|subordinate) (s S main !gapped)) (add s OBL n))
(php stray-comma (match (c COMMA) (s S main !gapped)) (trail s PUNCT c))
(php stray-word (match (n NP|ADJN|DET|P|SUB|END|adnominal) (s S main !gapped)) (add s OBL n))
(php stray-conjunction (match (_ !S) (c CONJ) (s S main !gapped)) (add s OBL c))

(php subordinator (match (s S) (m SUB))
  (add s MARK m) (unmark s chain adnominal) (mark s subordinate))
; After が or し, the first clause has had its own ending.
(php own-ending (match (s S contrasted) (e END)) (add s TAIL e))
(php ending (match (s S|NP|PP) (e END)) (add s END e))
