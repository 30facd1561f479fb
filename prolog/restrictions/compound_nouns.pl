:- encoding(utf8).
:- module(compound_preferences, []).
:- use_module('../compounds').
:- use_module('../routines').
:- use_module('../english').
:- set_prolog_flag(optimise, true).
:- discontiguous housed/2, restriction/3.

/** <module> Whether the nouns around a coordinator make compounds */

housed(shared_head, coordination).
housed(own_head, coordination).
housed(own_modifier, coordination).
housed(own_complement, coordination).
housed(verb_or_modifier, coordination).

%!  restriction(shared_head, preference, +Coordination) is semidet.
%   A bare count noun is no noun phrase, so it modifies the head of the next conjunct.
%   "The risk of breast and ovarian cancer".
restriction(shared_head, preference(7), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               Left = conjunct(Noun, Noun, Noun),
               tag(Noun, 'NN'),
               \+ relation(Noun, compound),
               inner_element(Right, modifier, Modifier),
               bare_noun(Right, Head)
             ),
             (   (   stands_alone(Noun)
                 ;   noun_class(Noun, Class),
                     noun_class(Head, Class),
                     \+ noun_class(Modifier, Class)
                 )
             ->  \+ known_compound([Noun, Head])
             )).

%!  restriction(own_head, preference, +Coordination) is semidet.
%   Nouns do not share a head if the second has a determiner, or if the first can stand alone and
%   is of the head's sort. "The harbour and the city museum". "A sandwich and orange juice".
restriction(own_head, preference(7), Coordination) :-
    for_each(( neighbours(Coordination, Left, Right),
               Left = conjunct(Core, _, Last),
               once(( member(Modifier, [Core, Last]), relation(Modifier, compound) )),
               \+ ( Before is Modifier - 1, form(Before, -) ),
               head(Modifier, Head),
               \+ inside(Head, Left),
               Right = conjunct(Other, First, _)
             ),
             \+ (   tag_in(First, ['DT', 'PRP$'])
                ;   class(Modifier, 'NOUN'),
                    ( stands_alone(Modifier) ; first_element(Head, determiner, _) ),
                    unshared_head(Modifier, Other, Head),
                    \+ known_compound([Modifier, Head])
                )).

%!  restriction(own_modifier, preference, +Coordination) is semidet.
%   The first word of a known compound is not shared with a noun of another sort, nor by two states.
%   "Chest pain and dizziness", but "steel production and consumption".
restriction(own_modifier, preference(7), coordination([Left, conjunct(Second, _, _)|_], _, _)) :-
    Left = conjunct(First, Start, _),
    Modifier is Start - 1,
    for_each(( dependent(First, compound, Modifier),
               class(Second, 'NOUN'),
               \+ ( noun_class(First, Class), noun_class(Second, Class), \+ has(First, state) )
             ),
             \+ ( known_compound([Modifier, First]),
                  \+ known_compound([Modifier, Second])
                )).

%!  restriction(own_complement, preference, +Coordination) is semidet.
%   The end of a known compound with "of" is not shared.
%   "Fever and shortness of breath".
restriction(own_complement, preference(12), coordination(Conjuncts, _, _)) :-
    Conjuncts = [conjunct(First, _, _)|_],
    for_each(( dependent(First, nmod, Noun),
               Of is Noun - 1,
               form(Of, of),
               Last is Of - 1,
               memberchk(conjunct(Last, _, Last), Conjuncts),
               Last \== First
             ),
             \+ ( known_compound([Last, Of, Noun]),
                  \+ known_compound([First, Of, Noun])
                )).

%!  restriction(verb_or_modifier, preference, +Coordination) is semidet.
%   After a plain verb and its object, a word that can be a verb is one, unless it is the first
%   word of a known compound. "Farmers plant beans and harvest corn".
restriction(verb_or_modifier, preference(9), Coordination) :-
    for_each(( neighbours(Coordination, conjunct(Left, _, _), conjunct(_, Word, _)),
               has(Word, also_verb),
               tag_in(Word, ['NN', 'JJ']),
               class(Left, 'NOUN'),
               Noun is Word + 1,
               class(Noun, 'NOUN'),
               once(( member(Object, [Left, Noun]), relation(Object, obj) )),
               head(Object, Verb),
               tag_in(Verb, ['VB', 'VBP'])
             ),
             (   \+ stands_alone(Noun)
             ;   \+ stands_alone(Left),
                 \+ first_element(Object, determiner, _)
             ;   first_element(Left, modifier, Adjective),
                 tag(Adjective, Tag),
                 tag(Word, Tag)
             ;   known_compound([Word, Noun])
             )).

stands_alone(Noun) :-
    (   plural(Noun)
    ;   has(Noun, mass),
        \+ has(Noun, body)
    ;   \+ has(Noun, count)
    ;   first_element(Noun, determiner, _)
    ),
    !.

unshared_head(Modifier, Other, Head) :-
    noun_class(Modifier, Class),
    noun_class(Head, Class),
    (   \+ noun_class(Other, Class)
    ;   has(Head, mass),
        known_compound([Other, Head])
    ),
    !.
