; English coordination, which the paper does not treat. These entries are tried before those of
; php.lisp. A conjunction waits on the stack until a `closer` (a conjunction, a comma, a tensed
; verb or the end) shows that the phrase after it is whole.

(php comma-conjunction (match (c COMMA) (k CONJ)) (trail k PUNCT c) (mark k after_comma))

; Small words are joined at once: "old and unsafe", "to and from", "my or their", "3 and 7".
(php adjectives (match (a ADJ) (c CONJ|COMMA) (b ADJ)) (conjoin a c b))
(php adjective-and-noun (match (_ ADJ) (_ CONJ) (n N singular)) (next (N)) (become n ADJ))
(php adverbs (match (a ADV) (c CONJ) (b ADV)) (conjoin a c b))
(php prepositions (match (a P) (c CONJ) (b P)) (conjoin a c b))
(php determiners (match (a DET) (c CONJ) (b DET)) (conjoin a c b))

; Gapping: two phrases with no verb. Prolog finds what they leave out.
(php gapping (match (s S) (_ CONJ|COMMA) (a NP|PP) (b NP !REL|time)) (next (!V|AUX|POS))
  (gap s a b))
(php gapping-with-adjunct (match (s S) (_ CONJ|COMMA) (a NP|PP) (b PP !-of))
  (if (repeats s b)) (next (!V|AUX)) (gap s a b))
(php gapping-with-adjective (match (s S) (_ CONJ|COMMA) (a NP) (b ADJ) (_ closer !finite))
  (gap s a b))
(php stripping (match (s S) (_ CONJ) (a NP) (b ADV additive) (_ closer !finite))
  (gap s a) (add a ADV b))

; A subject that is conjoined, or a phrase that stands alone.
(php noun-phrases (match (a NP) (c CONJ) (b NP) (_ closer)) (conjoin a c b))
(php noun-phrases-in-question (match (a NP) (c CONJ) (b NP) (_ V|AUX)) (conjoin a c b))
(php noun-list (match (a NP) (c COMMA) (b NP) (_ CONJ|COMMA)) (conjoin a c b))
(php opening-phrases (match (a PP) (c CONJ) (b NP|PP) (_ closer)) (conjoin a c b))

; A phrase after a clause joins one of that clause's last phrases, unless its own verb follows.
(php last-phrase (match (s S) (c CONJ !after_comma) (b NP|PP|ADJ|ADV) (_ CONJ|COMMA|EOS))
  (conjoin s c b))
(php last-of-list (match (s S) (c CONJ) (b NP|PP|ADJ|ADV) (_ EOS|COMMA)) (conjoin s c b))
(php list (match (s S) (c COMMA) (b NP|PP) (_ CONJ|COMMA)) (conjoin s c b))
; "in the lake, not the pool"
(php contrast-list (match (s S) (c COMMA) (b NP|PP =not !listed) (_ EOS))
  (mark b listed) (conjoin s c b))
(php apposition (match (s S|NP) (c COMMA) (b NP) (_ EOS)) (conjoin s c b))
; "He left and fast"
(php lone-remnant (match (s S) (_ CONJ) (a PP|ADV|pronoun) (_ EOS)) (gap s a))

; "Critics praised, but audiences ignored, her film"
(php awaited-object (match (_ S awaits_object) (_ CONJ) (s S awaits_object) (c COMMA))
  (next (DET|N|NP|ADJ|NUM)) (trail s PUNCT c))
(php clauses (match (a S|NP) (c CONJ) (b S !relcl) (_ closer)) (conjoin a c b))
(php clause-list (match (a S) (c COMMA) (b S !relcl|subordinate) (_ closer)) (conjoin a c b))

; How alike two trees are. Each word or flag that they have in common adds 1 as well.
; (both W mark ...) adds W if both have a mark, and (one W mark ...) if just one has it.
(alike NP N NUM ADJ)
(one -4 ADJ)
(one -3 determined)
(one -1 modified compound postmodified pronoun)
(one -2 proper human time CD)
(one -0.5 plural)
(both 1.5 human animal plant food body substance artifact place group time communication act)
(both 1 counted)
(pair 6 (left correlated))
(pair -2 (right modifier))
(pair -3 (left plural) (right modifier|ADJ))
; "kidney and liver transplants": a count noun with no determiner is no whole phrase.
(pair 4 (left needs_determiner !under_determiner|proper)
  (right NP|ADJ !plural|compound|modified|determined))
(pair 3 (left needs_determiner !under_determiner|proper) (right ADJ|modifier))
; "a sandwich and orange juice", "the mayor and John": these determiners are not shared.
(pair -6 (left under_determiner =a) (right plural|mass))
(pair -6 (left under_determiner !proper) (right proper|pronoun))
; "a torch and a map of Paris"
(pair 2 (left determined) (right determined complemented))

(one -2 past)
(pair 6 (left that) (right that))
(pair -2 (left that) (right !bare))
(one -6 finite)
(pair 6 (left VB) (right VB !has_subject|finite))
(pair 6 (left VBN) (right VBN !has_subject|finite))
(pair 6 (left VBG) (right VBG !has_subject|finite))
(one -3 infinitival)
(pair 3 (left infinitival) (right VB !infinitival|finite))
(pair 1 (left VBZ) (right VBZ !has_subject))
(pair -2 (left relcl|subordinate) (right has_subject !that|subordinate|awaits_object))
(pair 7 (left finite) (right gapped))
(pair -3 (left relcl|subordinate) (right gapped))

; Phrases of these categories are a coordination even with no conjunction; others are apposition.
(bare-lists S listed)
; A coordination has these marks from its last conjunct.
(shares awaits_object bare nominal)
; A verb phrase is conjoined from the verb of its own form: "shall [validate] and [store]".
(forms finite VB VBN VBG TO)
