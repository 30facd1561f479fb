; English sentence patterns (SNP). A verb takes the first pattern whose (for ...) it meets, so
; its features in the lexicon are its address here. Numbers are those of Sato (1988).

(snp copula (for =be)
  (S (* V) (OBJ (* NP|S)) (PRED (* NP|ADJ|PP))))

(snp linking (for linking !needs_object)
  (S (* V) (AGNT (* NP)) (PTNT (* NP)) (ATTR (* ADJ))))

; "give Mary a nickel"
(snp giving (for ditransitive)
  (S (* V) (AGNT (* NP <+HUMAN>)) (PTNT (* NP)) (RCPT (* NP <+HUMAN>)) (ATTR (* ADJ))))

(snp intransitive (for no_object)
  (S (* V) (AGNT (* NP))))

; (6) "buy", "sell"
(snp dealing (for thing_object)
  (S (* V) (AGNT (* NP <+HUMAN>)) (PTNT (* NP <-HUMAN>)) (ATTR (* ADJ))))

; (43) "praise"
(snp regarding (for human_object)
  (S (* V) (AGNT (* NP <+HUMAN>)) (PTNT (* NP <+HUMAN>)) (ATTR (* ADJ))))

(snp default
  (S (* V) (AGNT (* NP)) (PTNT (* NP)) (ATTR (* ADJ))))

; The Universal Dependencies relation of each role. The first row that fits is taken.
(relation OBJ expl (of EX))
(relation AGNT|OBJ|PTNT nsubj:pass (of subject) (in passive))
(relation AGNT|OBJ|PTNT nsubj (of subject))
(relation PTNT obl (of stranded))
(relation PTNT|AGNT|OBJ obj)
(relation PRED nsubj (in existential))
(relation RCPT iobj)
(relation REMNANT orphan)
(relation OBL|LOC|TIME|ATTR orphan (in gapped))
(relation ATTR xcomp)
(relation OBL|LOC obl)
(relation TIME obl:unmarked)
(relation V cop)
(relation AUX mark (of TO))
(relation AUX aux:pass (of =be) (in passive))
(relation AUX aux)
(relation MARK mark)
(relation FLAG|POS case)
(relation PRT compound:prt)
(relation ADV advmod)
(relation ACTN xcomp (of infinitival|participle !finite))
(relation ACTN ccomp)
(relation CIRC advcl)
(relation DET nmod:poss (of possessive|owner))
(relation DET|CORR det)
(relation MOD acl:relcl (of S finite))
(relation MOD acl (of S))
(relation MOD advmod (of ADV))
(relation MOD amod (of ADJ))
(relation MOD nummod (of NUM))
(relation MOD nmod (of PP))
(relation MOD compound)
(relation CONJUNCT conj)
(relation CONJ cc)
(relation PUNCT punct)
