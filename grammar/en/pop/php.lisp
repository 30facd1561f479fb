; English phrase patterns (PHP). The last place in a (match ...) is the CWS, the one before it the
; TOS, and so on down the stack. Numbers are those of Sato (1988); coordination.lisp has more.

; --- Words that go together

; "steel production". A person or a plural ends its phrase: "gave Mary nickels".
(php full-name (match (a N proper) (n N proper !given_name)) (join n MOD a) (mark n sealed))
(php compound (match (a N !human|plural) (n N !=yesterday|=today|=tomorrow|=tonight))
  (mark a modifier) (join n MOD a) (mark n compound))
(php title (match (a N singular human) (n N human)) (join n MOD a) (mark n sealed))
; "type 1", "chapters 3"
(php label (match (n N !human) (a NUM)) (next (!unit|plural|ADJ)) (join n MOD a) (mark n compound))
(php number (match (a NUM) (n NUM)) (join n MOD a))
; A noun is whole once the next word is seen not to continue it.
(php noun (match (n N) (w)) (defer w) (become n NP))
; "very old", "quite often", "did not"
(php auxiliary-adverb (match (v AUX|TO) (a ADV)) (join v ADV a))
(php degree (match (a ADV !negative|additive) (b ADJ|ADV|NUM !additive)) (join b MOD a))
; "smoked trout"
(php participle (match (_ DET|ADJ|P|NUM|BOS) (v V participle)) (next (N|ADJ)) (become v ADJ))
(php participle-object (match (_ S awaits_object) (v V VBN)) (next (N|ADJ)) (become v ADJ))

; --- Noun phrases

(php adjective-16 (match (a ADJ) (n NP !pronoun|determined)) (join n MOD a) (mark n modified))
(php quantity (match (a NUM) (n NP !pronoun|determined)) (join n MOD a) (mark n counted determined))
(php determiner-17 (match (d DET) (n NP !PRP))
  (inherit n d =a) (mark n under_determiner) (join n DET d)
  (unmark n under_determiner needs_determiner =a) (mark n determined) (inherit n d Q negative))
; "the third", "another", "in 1931"
(php bare-number (match (n NUM) (w !N|NP|ADJ|NUM)) (defer w) (become n NP))
(php bare-adjective (match (_ DET|P) (n ADJ) (w !N|ADJ|NUM|CONJ|COMMA)) (defer w) (become n NP))
(php bare-determiner (match (n DET) (w !N|ADJ|NUM|ADV|CONJ|DET)) (defer w) (become n NP))
(php bare-determiner-2 (match (n DET !PDT|=all) (w DET)) (defer w) (become n NP))
; "John's"
(php owner (match (n NP)) (next (POS)) (become n OWNER))
(php possessive (match (n OWNER) (p POS)) (join n POS p) (become n DET) (mark n owner))
; "both", "not only" and a contrasting "not" go with the phrase after them.
(php correlative (match (c CORR) (x NP|PP|ADJ|S)) (trail x CORR c) (mark x correlated))
(php contrast (match (_ CONJ|COMMA) (a ADV =not|=only|=also|=then) (n NP|PP|ADJ))
  (join n ADV a) (mark n sealed) (inherit n a =not))
; A preposition is a flag, as a Japanese suffix is.
(php preposition (match (p P) (n NP)) (flag n p))
(php prepositions (match (a P) (p P)) (join p MOD a))

; --- Questions and relative clauses

(php relative-comma (match (_ S|NP) (c COMMA) (w WH relative)) (trail w PUNCT c))
(php relative-52 (match (_ S|NP !bare) (* P) (w WH relative)) (refer w) (unmark w Q))
(php question-word (match (w WH)) (become w NP))
(php relative-58 (match (s S relcl) (_ closer)) (join marked MOD s))

; --- Verbs. A tensed verb first ends what is open before it: see coordination.lisp.

(php modifying-clause (match (n NP|ADJ) (s S !gapped) (_ closer)) (join n MOD s))
(php adverbial-clause (match (h S) (s S subordinate !that) (_ closer)) (add h CIRC s))
(php last-verb (match (h S !ends_in_verb) (_ S bare) (_ CONJ|COMMA)) (mark h ends_in_verb))
(php infinitive-complement (match (h S) (s S infinitival) (_ closer))
  (add h ACTN s) (unmark h awaits_object bare) (mark h has_infinitive))
(php complement-clause (match (h S !set_off) (s S !gapped) (_ closer))
  (add h ACTN s) (unmark h awaits_object bare))
(php verb (match (v V)) (frame v) (mark v bare) (unmark v closer))
; An auxiliary is the main verb if no other follows. After a question word, "do" never is.
(php asking-auxiliary (match (_ BOS|Q) (v AUX =do|MD !inverted)) (next (N|NP|DET|ADJ|NUM))
  (mark v inverted))
(php main-auxiliary
  (match (_ NP|CONJ|TO|AUX|CORR|COMMA) (* ADV !=so|=neither) (v AUX !inverted) (w !V|AUX|ADV|S|CORR))
  (defer w) (frame v) (mark v bare) (unmark v closer))
(php inverted-auxiliary (match (v AUX) (n NP) (w !V|AUX|ADV|S|CONJ|COMMA|P|PP|POS))
  (defer w) (frame v) (unmark v closer) (mark v subject_follows))
(php inverted-subject (match (s S subject_follows !has_subject) (n NP))
  (mark n subject) (attach s n AGNT OBJ) (mark s has_subject bare))
(php lone-auxiliary (match (v AUX) (_ EOS)) (frame v))
(php transitive (match (s S bare transitive !copular|looked_at|ud_AUX !no_object|prefers_no_object))
  (mark s looked_at awaits_object))

; What is popped for a new frame.
(php adverb-before (match (a ADV) (s S)) (add s ADV a))
(php passive (match (_ AUX =be) (s S VBN bare !passive|governed))
  (mark s passive) (unmark s awaits_object))
(php question-14 (match (_ AUX finite) (n NP) (s S !finite|has_subject|infinitival))
  (mark s question finite))
(php auxiliary-13 (match (a AUX) (s S))
  (add s AUX a) (inherit s a finite past present) (mark s governed))
(php infinitive (match (t TO) (s S)) (add s AUX t) (mark s infinitival))
(php existential (match (n NP EX) (s S copular)) (mark s existential) (unmark s copular))
(php passive-subject (match (n NP) (s S finite passive !has_subject))
  (mark n subject) (attach s n PTNT) (mark s has_subject) (inherit s n REL Q))
(php subject (match (n NP) (s S finite !has_subject))
  (mark n subject) (attach s n AGNT OBJ) (mark s has_subject) (inherit s n REL Q))
(php fronted-object (match (n NP REL|Q) (s S has_subject))
  (attach s n) (unmark s awaits_object) (inherit s n REL Q))
(php fronted-phrase (match (n NP|PP REL|Q) (s S has_subject)) (add s OBL n) (inherit s n REL Q))
(php question (match (s S Q)) (unmark s Q) (mark s question))
(php relative (match (s S REL)) (unmark s REL) (mark s relcl))
(php subordinator (match (m SUB|P) (s S)) (add s MARK m) (mark s subordinate) (inherit s m =that))
(php that-clause (match (s S subordinate =that !that)) (mark s that))
(php subordinator-as-preposition (match (p SUB) (n NP) (w EOS)) (defer w) (become p P))
(php opening (match (_ BOS|CONJ|SUB|COMMA) (x PP|time !REL|S) (s S has_subject))
  (add s OBL x))
(php opening-comma (match (_ BOS|CONJ) (x PP|ADV|subordinate) (c COMMA))
  (trail x PUNCT c) (mark x set_off))
(php opening-time (match (_ BOS) (x NP time) (c COMMA)) (next (!time)) (trail x PUNCT c))
(php opening-clause
  (match (_ BOS|CONJ) (x S subordinate) (s S !subordinate|infinitival|relcl finite))
  (add s CIRC x))
(php opening-conjunction (match (_ BOS) (c CONJ) (s S)) (add s CONJ c))

; --- What follows a verb

; "knows Bob left": the phrase waits for its own verb.
(php next-subject (match (_ S that_clause bare !relcl|set_off) (n NP !waiting))
  (next (V|AUX finite))
  (mark n waiting))
(php recipient (match (s S bare !set_off) (n NP !REL|waiting)) (next (DET|N|NUM|ADJ|NP !time))
  (attach s n RCPT) (unmark s bare awaits_object))
(php time (match (s S !bare|set_off) (n NP time !REL)) (next (!V|AUX)) (add s TIME n))
(php object-19 (match (s S !set_off) (n NP !REL|waiting))
  (mark n object) (attach s n PTNT PRED) (mark s nominal) (unmark s bare awaits_object))
(php further-phrase (match (s S !set_off) (n NP !REL|waiting)) (next (!V|AUX)) (add s OBL n)
  (unmark s bare))
(php predicate (match (s S !set_off) (a ADJ) (w !N|ADJ|NUM|CONJ|COMMA)) (defer w) (attach s a)
  (unmark s bare))
(php predicate-2 (match (s S !set_off) (a ADJ) (c CONJ|COMMA) (w !ADJ|ADV|CONJ))
  (defer c w) (attach s a) (unmark s bare))
(php lone-adjective (match (_ CONJ) (a ADJ) (_ EOS)) (become a ADV))
(php further-adjective (match (s S !set_off) (a ADJ) (w EOS|P)) (defer w) (add s ATTR a))
; "of" goes with the last NP.
(php of (match (_ NP|PP|nominal) (p P -of !placed)) (remember p) (mark p placed))
(php of-complement (match (n NP !complemented) (_ PP -of)) (mark n complemented))
(php of-phrase (match (_ S|NP|PP !bare) (p PP placed !REL)) (join marked MOD p))
(php place-predicate (match (s S copular bare) (p PP !REL)) (attach s p) (unmark s bare))
(php location (match (s S !set_off) (p PP locative !time|REL)) (add s LOC p) (mark s nominal)
  (unmark s bare awaits_object))
(php oblique (match (s S !set_off) (p PP !REL)) (add s OBL p) (mark s nominal)
  (unmark s bare awaits_object))
(php noun-complement (match (n NP) (p PP -about|-with|-from|-on !REL)) (join n MOD p)
  (mark n complemented))
(php noun-adjunct (match (n NP|PP) (p PP !REL)) (join n MOD p))
(php noun-adverb (match (n NP) (a ADV) (_ closer !finite)) (join n MOD a))
(php particle (match (s S !set_off) (p PRT)) (add s PRT p))
(php adverb-after (match (s S !set_off) (a ADV) (w !ADJ|ADV|NUM|V)) (defer w) (add s ADV a))
(php adverb-after-2 (match (s S !set_off) (a ADV) (w ADV)) (defer w) (add s ADV a))
; "drove through and ...", "did not want to"
(php stranded (match (s S !set_off) (p P) (_ closer)) (next (!P))
  (mark p stranded) (add s OBL p) (mark s awaits_object) (unmark s bare))
(php stranded-to (match (s S !set_off) (t TO) (_ closer)) (add s ACTN t) (unmark s awaits_object))
; A comma that parts no conjuncts.
(php pause (match (x S|NP) (c COMMA) (w SUB|EOS|ADV)) (next (!V|DET|N)) (trail x PUNCT c))
(php pause-before-clause (match (x S) (c COMMA) (w S subordinate|participle !has_subject|finite))
  (trail x PUNCT c))
(php pause-before-subordinate (match (x S) (c COMMA) (w SUB)) (trail x PUNCT c))
(php pause-before-verb (match (x NP) (c COMMA) (w S finite !has_subject)) (trail x PUNCT c))
(php pause-before-phrase (match (x S) (c COMMA) (w PP|ADV) (e EOS)) (defer e) (trail x PUNCT c))
