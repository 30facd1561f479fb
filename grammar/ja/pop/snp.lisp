; Japanese sentence patterns (SNP). A verb takes the first pattern whose (for ...) it meets.
; は and も absorb が and を: a phrase that has only such a flag is `unmarked`.
; Numbers are those of Sato (1988).

(snp stative-copula (for COP stative)
  (S (* V) (PRED (* NP|ADJN)) (PTNT (* -が|unmarked)) (AGNT (* -が|unmarked <+HUMAN>))))

(snp copula (for COP)
  (S (* V) (PRED (* NP|ADJN)) (OBJ (* -が|unmarked))))

; (25a) wakar-
(snp stative (for stative)
  (S (* V) (PTNT (* -が|-を|unmarked)) (AGNT (* -が|unmarked <+HUMAN>))))

(snp adjective (for adjectival)
  (S (* V) (OBJ (* -が|unmarked))))

; (39) sotugyoo-si-
(snp graduating (for graduating)
  (S (* V) (AGNT (* -が|unmarked <+HUMAN>)) (ABL (* -を|unmarked <+PLACE> (default "school")))))

(snp motion (for motion)
  (S (* V) (AGNT (* -が|unmarked)) (PATH (* -を <+PLACE>))))

(snp intransitive (for intransitive)
  (S (* V) (OBJ (* -が|unmarked))))

; iw-
(snp quoting (for quoting)
  (S (* V) (QUOT (* quotative <+QUOTATIVE>)) (PTNT (* -を|unmarked <-CONTENT>))
     (AGNT (* -が|unmarked <+HUMAN>))))

; (22) nagusame-
(snp regarding (for human_object)
  (S (* V) (PTNT (* -を|unmarked <+HUMAN>)) (AGNT (* -が|unmarked <+HUMAN>))))

; (27) kaw-, and every verb with no entry
(snp default
  (S (* V) (PTNT (* -を|unmarked)) (AGNT (* -が|unmarked <+HUMAN>))))

; (29) -sase-
(snp causative-of-intransitive (suffix causative) (for intransitive|motion)
  (S (V CAUSE) (PTNT (* -に|-を (= AGNT OBJ))) (AGNT (* -が|unmarked <+HUMAN>)) (ACTN (* Sk))))

(snp causative (suffix causative)
  (S (V CAUSE) (PTNT (* -に <+HUMAN> (= AGNT))) (AGNT (* -が|unmarked <+HUMAN>)) (ACTN (* Sk))))

; (34) -rare-
(snp passive (suffix passive)
  (S (V PASSIVE) (PTNT (* -が|unmarked (= OBJ PTNT))) (AGNT (* -に|-によって (= AGNT))) (ACTN (* Sk))))

; The Universal Dependencies relation of each role. The first row that fits is taken.
(relation REMNANT orphan)
(relation AGNT obl:agent (of -に|-によって))
(relation PTNT iobj (of -に))
(relation PTNT nsubj:pass (of -が|unmarked) (in passive))
(relation AGNT|OBJ nsubj)
(relation PTNT|ABL|PATH obj)
(relation QUOT ccomp)
(relation TOPIC dislocated)
(relation OBL advcl (of S|quotative))
(relation OBL advmod (of ADV))
(relation OBL cc (of CONJ))
(relation OBL obl)
(relation V cop)
(relation FLAG cop (of -で) (in adjectival chain))
(relation FLAG case)
(relation MARK|END|TAIL mark)
(relation MOD acl (of S))
(relation MOD det (of DET))
(relation MOD advmod (of ADV))
(relation MOD nmod)
(relation CONJUNCT conj)
(relation CONJ|CLOSE cc)
(relation PUNCT punct)

; These roles belong to all of a chain of clauses, and not to its last.
(outside MARK END)
