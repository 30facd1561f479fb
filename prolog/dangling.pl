:- encoding(utf8).
:- module(dangling,
          [ dangling/2,                 % +Conjunct, -Word
            completed_after/2           % +Coordination, +Word
          ]).
:- use_module(routines).
:- use_module(english).
:- set_prolog_flag(optimise, true).

/** <module> Conjuncts that stop before their phrase is complete */

%!  dangling(+Conjunct, -Word) is nondet.
%   Conjunct stops at Word: an auxiliary, an article or a preposition that still needs its phrase.

dangling(conjunct(Core, First, Last), Last) :-
    (   negator(Last)
    ->  Auxiliary is Last - 1,
        lemma_in(Auxiliary, [do, have, can, could, may, might, must, shall, should, will, would])
    ;   Auxiliary = Last,
        form_in(Last, [be, been, can, could, may, might, must, shall, should, will, would])
    ),
    class(Auxiliary, 'AUX'),
    \+ link(gap(verb_phrase_ellipsis, Core, _, _)),
    \+ ( between(First, Last, Word), \+ class_in(Word, ['AUX', 'ADV', 'PART']) ).
dangling(conjunct(Last, _, Last), Last) :-
    form(Last, been),
    own_element(Last, expletive, _),
    \+ link(gap(verb_phrase_ellipsis, Last, _, _)).
dangling(conjunct(_, _, Last), Last) :-
    form_in(Last, [my, our, your, their]).
dangling(conjunct(Core, First, Last), Last) :-
    Core \== Last,
    (   form_in(Last, [a, an, the])
    ->  shape(Last, lower)
    ;   class(Last, 'ADP'),
        form_in(Last, [against, at, for, from, into, of, onto, through, towards, upon, with]),
        \+ relation(Core, 'acl:relcl'),
        \+ passive(Core),
        \+ ( between(1, Last, Word),
             (   tag_in(Word, ['WP', 'WDT', 'WRB'])
             ;   Word >= First,
                 relation(Word, Relation),
                 memberchk(Relation, [acl, 'acl:relcl'])
             )
           )
    ).

%!  completed_after(+Coordination, +Word) is semidet.
%   Words follow the last conjunct, and could be the rest of the phrase of Word.

completed_after(coordination(Conjuncts, _, _), Word) :-
    last(Conjuncts, conjunct(_, _, End)),
    Next is End + 1,
    \+ ( class(Word, 'DET'), class(Next, 'DET') ),
    (   Shared = Next
    ;   Shared is Next + 1
    ),
    word(Shared),
    \+ punctuation(Shared),
    !.
