:- encoding(utf8).

% Verb phrases. A form is finite(Agreement), base, ing, perfect, passive, or there.

:- helper([complements, retained, particle, adjuncts, adjunct]).

vp(Form) --> word(verb, Verb), { Form \== passive, \+ lemma(Verb, be), inflected(Verb, Form) },
    particle, complements(Verb).
vp(passive) --> word(vbn, Verb), { \+ lemma(Verb, be), frame(Verb, object, Rarity) },
    rarity(Rarity), particle, retained(Verb).
vp(Form) --> aux:word(aux, Auxiliary), { inflected(Auxiliary, Form), governs(Auxiliary, Next) },
    negation, vp(Next).
vp(Form) --> cop:word(aux, Be), { lemma(Be, be), inflected(Be, Form) }, negation, predicate(Form).
vp(Form) --> advmod:adverb(verb), vp(Form), cost(0.2).

% After "there", the subject follows the verb.
vp(there) --> word(aux, Be), { lemma(Be, be) }, negation, nsubj:np(acc, _), adjuncts.
vp(there) --> aux:word(aux, Auxiliary), { \+ lemma(Auxiliary, be) }, negation, vp(there).

inflected(Verb, Form) :-
    tag(Verb, Tag),
    inflection(Tag, Verb, Form).

inflection(vb,  _, base).
inflection(vbg, _, ing).
inflection(vbn, _, perfect).
inflection(md,  _, finite(_)).
inflection(vbz, _, finite(sg)).
inflection(vbp, Verb, finite(Agreement)) :-
    (   lemma(Verb, be)
    ->  be_agrees(Verb, Agreement)
    ;   member(Agreement, [pl, i])
    ).
inflection(vbd, Verb, finite(Agreement)) :-
    (   lemma(Verb, be)
    ->  be_agrees(Verb, Agreement)
    ;   true
    ).

be_agrees(Be, Agreement) :-
    (   has(Be, first)
    ->  Agreement = i
    ;   has(Be, singular)
    ->  member(Agreement, [sg, i])
    ;   Agreement = pl
    ).

governs(Auxiliary, Form) :-
    lemma(Auxiliary, Lemma),
    (   Lemma == be
    ->  member(Form, [passive, ing])
    ;   Lemma == have
    ->  Form = perfect
    ;   Form = base
    ).

particle --> [].
particle --> compound:prt:word(rp).

complements(Verb) --> { \+ stands_in(Verb), frame(Verb, nothing, Rarity) }, rarity(Rarity),
    adjuncts.
complements(Verb) --> { frame(Verb, object, Rarity) }, rarity(Rarity), obj:np(acc, _), adjuncts.
complements(Verb) --> { has(Verb, ditransitive) },
    iobj:np(recipient, _), obj:np(acc, _), adjuncts, cost(0.4).
complements(Verb) --> { frame(Verb, that_clause, Rarity) }, rarity(Rarity), ccomp:complement_clause.
complements(Verb) --> { frame(Verb, that_clause, Rarity) }, rarity(Rarity), cost(0.8),
    ccomp:s(bare).
complements(Verb) --> { frame(Verb, object, Rarity) }, rarity(Rarity), cost(0.5), ccomp:wh_clause.
complements(Verb) --> { has(Verb, that_clause) }, cost(0.8),
    iobj:np(recipient, _), ( ccomp:complement_clause ; ccomp:wh_clause ).
complements(Verb) --> { has(Verb, that_clause), has(Verb, ditransitive) }, cost(2),
    iobj:np(recipient, _), ccomp:s(bare).
complements(Verb) --> { has(Verb, infinitive) }, xcomp:infinitive.
complements(Verb) --> { has(Verb, object_infinitive) }, obj:np(acc, _), xcomp:infinitive.
complements(Verb) --> { frame(Verb, gerund, Rarity) }, rarity(Rarity), xcomp:vp(ing).
complements(Verb) --> { frame(Verb, linking, Rarity) }, rarity(Rarity), xcomp:adjp, adjuncts.
complements(Verb) --> { lemma(Verb, do) }, advmod:[Word], { memberchk(Word, [badly, so, well]) },
    adjuncts.
complements(Verb) --> { lemma(Verb, get) }, xcomp:vp(passive).
complements(Verb) --> { has(Verb, object_complement) }, cost(0.6),       % painted the wall blue
    obj:np(acc, _), xcomp:adjp, adjuncts.
complements(Verb) --> { lemma(Verb, Lemma), names_its_object(Lemma) }, cost(1.5),
    obj:np(acc, _), xcomp:np(acc, _), adjuncts.
complements(Verb) --> { lemma(Verb, Lemma), takes_bare_infinitive(Lemma) }, cost(1),
    obj:np(acc, _), xcomp:vp(base).
complements(Verb) --> { lemma(Verb, help) }, cost(1), xcomp:vp(base).
complements(Verb) --> { lemma(Verb, make) }, xcomp:[sure],
    ( ccomp:complement_clause ; ccomp:s(bare) ).

% What a passive verb keeps of its complements.
retained(_)    --> adjuncts.
retained(Verb) --> { has(Verb, ditransitive) ; has(Verb, object_complement) }, cost(1),
    obj:np(acc, _), adjuncts.
retained(Verb) --> { has(Verb, object_complement) }, xcomp:adjp, adjuncts, cost(0.5).
retained(Verb) --> { has(Verb, object_infinitive) ; has(Verb, that_clause) }, xcomp:infinitive.
retained(Verb) --> { has(Verb, that_clause) }, ccomp:complement_clause, cost(0.5).

% No dictionary lists every use, so most frames are open to every verb, at a price.
frame(Verb, nothing, Rarity) :-
    !,
    (   has(Verb, needs_object)
    ->  Rarity = rare
    ;   ( has(Verb, no_object) ; has(Verb, prefers_no_object) ; \+ has(Verb, transitive) )
    ->  Rarity = usual
    ;   Rarity = unusual
    ).
frame(Verb, object, Rarity) :-
    !,
    (   has(Verb, no_object)
    ->  Rarity = rare
    ;   has(Verb, intransitive),
        \+ has(Verb, transitive)
    ->  Rarity = rare
    ;   has(Verb, prefers_no_object)
    ->  Rarity = unusual
    ;   Rarity = usual
    ).
frame(Verb, Feature, Rarity) :-
    (   has(Verb, Feature)
    ->  Rarity = usual
    ;   Rarity = unlisted
    ).

% In "Bill did", a verb phrase is left out, which neither method can restore.
stands_in(Verb) :-
    lemma(Verb, Lemma),
    memberchk(Lemma, [do, have]).

names_its_object(Lemma) :-
    memberchk(Lemma, [appoint, call, consider, declare, elect, make, name]).

takes_bare_infinitive(Lemma) :-
    memberchk(Lemma, [feel, have, hear, help, let, make, notice, see, watch]).

% What follows "be".
predicate(_) --> adjp, adjuncts.
predicate(Form) --> np(acc, Number), cost(0.2),
    ( { Form-Number == finite(sg)-pl } -> cost(1.5) ; [] ), adjuncts.
predicate(_) --> pp(verb), adjuncts, cost(0.3).
predicate(_) --> adverb(place), adjuncts, cost(0.8).
predicate(_) --> complement_clause, cost(1).
predicate(_) --> wh_clause, cost(1.5).
predicate(_) --> infinitive, cost(1.5).
predicate(Form) --> advmod:adverb(verb), predicate(Form), cost(0.4).

adjuncts --> [].
adjuncts --> adjunct, adjuncts.
adjuncts --> advcl:subordinate, cost(0.3).
adjuncts --> punct:[','], advcl:subordinate, cost(0.5).
adjuncts --> cost(1.5), advcl:infinitive.               % came to see us
adjuncts --> punct:[','], cost(2), advcl:vp(ing).

adjunct --> obl:pp(verb), cost(0.2).
adjunct --> advmod:adverb(clause), cost(0.2).
adjunct --> obl:unmarked:time_phrase, cost(0.3).
adjunct --> compound:prt:word(rp), cost(1).
adjunct --> punct:[','], cost(2), ( obl:pp(verb) ; advmod:adverb(clause) ).
adjunct --> aside.
