:- encoding(utf8).
:- module(parallelism_preferences, []).
:- use_module('../routines').
:- use_module('../english').
:- discontiguous housed/2, restriction/3.

/** <module> Preferences among grammatical readings

A preference lowers the rating, but gives no warning and never rejects.
*/

housed(like_noun_classes, coordination).
housed(like_nouns, coordination).
housed(shared_determiner, coordination).
housed(shared_object, coordination).
housed(shared_adjunct, coordination).
housed(late_closure, coordination).
housed(own_head, coordination).
housed(repeated_verb, coordination).

%!  restriction(like_noun_classes, preference, +Coordination) is semidet.
%   Conjoined nouns name the same sort of thing.
%   In "socks on their hands and their feet", feet go with hands.
restriction(like_noun_classes, preference(1.5), Coordination) :-
    for_each(( conjoined_nouns(Coordination, Left, Right),
               noun_class(Left, One),
               noun_class(Right, Other)
             ),
             One == Other).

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

%!  restriction(shared_determiner, preference, +Coordination) is semidet.
%   A common noun with no determiner shares that of the noun before it, if it can.
%   "The doors and windows" are the doors and the windows.
restriction(shared_determiner, preference(3), Coordination) :-
    for_each(( neighbours(Coordination, Left, conjunct(Noun, First, _)),
               class(Noun, 'NOUN'),
               \+ link(parallel(Noun, _)),
               \+ predicate(Noun),
               category(Left, noun_phrase),
               inner_element(Left, determiner, Determiner)
             ),
             (   own_element(Noun, determiner, _)
             ;   own_element(Noun, quantity, _)
             ;   form_in(First, [other, many, several, few, much, more, most, various, such, not])
             ;   \+ could_share(Determiner, Noun)
             )).

%!  restriction(shared_object, preference, +Coordination) is semidet.
%   A verb that can take an object, and has nothing after it, shares that of the next verb.
%   "The man kicked and threw the ball".
restriction(shared_object, preference(1.5), Coordination) :-
    for_each(( neighbours(Coordination, conjunct(Verb, _, Verb), Right),
               class(Verb, 'VERB'),
               inner_element(Right, object, Object),
               \+ tag(Object, 'PRP')
             ),
             (   \+ has(Verb, transitive)
             ;   has(Verb, no_object)
             ;   has(Verb, prefers_no_object)
             ;   passive(Verb)
             ;   refuses(Verb, Object)
             )).

%!  restriction(shared_adjunct, preference, +Coordination) is semidet.
%   A place or time after conjoined names belongs to both, unless the first has its own.
%   "Bob met Sue and Mary in London".
restriction(shared_adjunct, preference(1), Coordination) :-
    for_each(( neighbours(Coordination, conjunct(Name, _, Name), Right),
               class_in(Name, ['PROPN', 'PRON']),
               category(Right, noun_phrase),
               inner_element(Right, oblique, Adjunct),
               own_element(Adjunct, preposition, Preposition)
             ),
             form(Preposition, of)).

%!  restriction(late_closure, preference, +Coordination) is semidet.
%   What follows a full conjunct, with no comma, goes with it alone if it can.
%   In "a hammer and a box of nails", only the box is of nails.
restriction(late_closure, preference(1), coordination(Conjuncts, _, _)) :-
    Conjuncts = [conjunct(First, _, _)|_],
    last(Conjuncts, Final),
    Final = conjunct(Core, Start, Last),
    Next is Last + 1,
    for_each(( first_right_adjunct(First, Adjunct),
               extent(Adjunct, Next, _),
               \+ punctuation(Next)
             ),
             (   Start == Last
             ;   form(Next, respectively)
             ;   nominal(Core),
                 \+ form(Next, of)
             )).

%!  restriction(own_head, preference, +Coordination) is semidet.
%   A noun with its own determiner does not share a head.
%   "The harbour and the city museum" has no harbour museum.
restriction(own_head, preference(2), Coordination) :-
    for_each(( neighbours(Coordination, conjunct(Modifier, _, _), conjunct(_, First, Last)),
               relation(Modifier, compound),
               head(Modifier, Head),
               Head > Last
             ),
             \+ tag_in(First, ['DT', 'PRP$'])).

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

could_share(Determiner, Noun) :-
    head(Determiner, Earlier),
    class(Earlier, 'NOUN'),
    \+ ( own_element(Earlier, oblique, Adjunct), Adjunct < Noun ),
    (   form_in(Determiner, [a, an, each, every, this, that, another])
    ->  tag(Noun, 'NN'),
        \+ has(Noun, mass)
    ;   tag(Earlier, Tag),
        tag(Noun, Tag)
    ;   tag(Noun, 'NN'),
        \+ has(Noun, mass)
    ).
