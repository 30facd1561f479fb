:- encoding(utf8).
:- module(parallelism_preferences, []).
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).
:- discontiguous housed/2, restriction/3.

/** <module> Preferences for conjuncts that are alike

A preference lowers the rating, but gives no warning and never rejects.
*/

housed(like_noun_classes, coordination).
housed(like_animacy, coordination).
housed(like_nouns, coordination).
housed(repeated_verb, coordination).

%!  restriction(like_noun_classes, preference, +Coordination) is semidet.
%   Conjoined nouns name the same sort of thing.
%   In "socks on their hands and their feet", feet go with hands.
restriction(like_noun_classes, preference(0.75), Coordination) :-
    for_each(( conjoined_nouns(Coordination, Left, Right),
               noun_class(Left, One),
               noun_class(Right, Other)
             ),
             One == Other).

%!  restriction(like_animacy, preference, +Coordination) is semidet.
%   A person is seldom joined to a thing.
%   In "the boy who told the story and the girl", the girl goes with the boy.
restriction(like_animacy, preference(2.5), Coordination) :-
    for_each(( conjoined_nouns(Coordination, Left, Right),
               noun_class(Left, One),
               noun_class(Right, Other)
             ),
             \+ ( msort([One, Other], Classes),
                  memberchk(Classes, [[food, person], [idea, person], [person, thing]])
                )).

%!  restriction(like_nouns, preference, +Coordination) is semidet.
%   A name goes with a name, a number with a number, and a plural with a plural.
%   In "kidney and liver transplants", kidney goes with liver.
restriction(like_nouns, preference(1), Coordination) :-
    for_each(conjoined_nouns(Coordination, Left, Right),
             (   tag(Left, Tag),
                 tag(Right, Tag)
             ;   class(Left, 'PRON')
             ;   class(Right, 'PRON')
             ;   own_element(Right, determiner, _)
             )).

%!  restriction(repeated_verb, preference, +Coordination) is semidet.
%   A clause that repeats the verb and the frame of a clause further in is joined to that one.
%   "Henry heard the story that [John told Mary] and [Bob told Ann]".
restriction(repeated_verb, preference(8), Coordination) :-
    for_each(( neighbours(Coordination, Left, conjunct(Verb, _, _)),
               class(Verb, 'VERB'),
               repeats(Left, Verb, Inner)
             ),
             \+ ( objects(Inner, Count),
                  objects(Verb, Count)
                )).

repeats(conjunct(Core, _, Last), Verb, Inner) :-
    form(Verb, Form),
    \+ form(Core, Form),
    \+ lemma_in(Verb, [be, have, do]),
    between(Core, Last, Inner),
    form(Inner, Form),
    relation(Inner, 'acl:relcl').

objects(Verb, Count) :-
    findall(Object,
            ( own_element(Verb, Role, Object),
              Object > Verb,
              memberchk(Role, [object, indirect_object])
            ),
            Objects),
    length(Objects, Count).

conjoined_nouns(Coordination, Left, Right) :-
    neighbours(Coordination, conjunct(Left, _, _), conjunct(Right, _, _)),
    nominal(Left),
    nominal(Right),
    \+ link(parallel(Right, _)),
    \+ predicate(Right).
