:- encoding(utf8).
:- module(respective_scope, []).
:- use_module('../routines').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Lists that pair off */

language(en).

%!  scope(respectively, +Coordination, -Verdict) is semidet.
%   "Respectively" pairs the list nearest to it with the lists of the same length before it.
%   "The attic and the cellar hold books and wine, respectively".
scope(respectively, Coordination, respective(Word)) :-
    link(term(pairing, Word, _)),
    paired(Word, Lists),
    Lists = [_, _|_],
    memberchk(Coordination, Lists),
    !.

%!  scope(unpaired_respectively, +Coordination, -Verdict) is semidet.
%   A list that "respectively" pairs with a plural, or with a list that was not found, stays whole.
%   "The two rooms hold books and wine, respectively".
scope(unpaired_respectively, Coordination, collective) :-
    link(term(pairing, Word, _)),
    form(Word, respectively),
    (   paired(Word, [_, _|_])
    ->  fail
    ;   in_reach(Word, Coordination)
    ),
    !.

paired(Word, Lists) :-
    findall(Distance-List,
            ( coordination(List),
              in_reach(Word, List),
              bounds(List, Start, End),
              Distance is min(abs(Word - End), abs(Start - Word)) * 1000 - (End - Start)
            ),
            Found),
    keysort(Found, [_-Nearest|Others]),
    pairs_values(Others, Candidates),
    foldl(add_partner, Candidates, [Nearest], Lists).

add_partner(List, Lists, Result) :-
    List = coordination(Conjuncts, _, _),
    Lists = [coordination(Members, _, _)|_],
    bounds(List, Start, End),
    (   same_length(Conjuncts, Members),
        \+ ( member(Other, Lists),
             bounds(Other, First, Last),
             First =< End,
             Start =< Last
           )
    ->  Result = [List|Lists]
    ;   Result = Lists
    ).

%   The list is in the same conjunct as Word, and no other "respectively" closes it first.
in_reach(Word, List) :-
    bounds(List, Start, End),
    \+ ( Start < Word, Word < End ),
    \+ joined_by(List, [but]),
    \+ ( link(term(pairing, Other, _)), End =< Other, Other < Word ),
    \+ ( Word < Start, closes_a_list(Word) , \+ only_one_before(Word) ),
    \+ ( coordination(coordination(Conjuncts, _, _)),
         member(conjunct(_, First, Last), Conjuncts),
         First =< Start,
         End =< Last,
         \+ between(First, Last, Word),
         member(conjunct(_, From, To), Conjuncts),
         between(From, To, Word)
       ).

closes_a_list(Word) :-
    Next is Word + 1,
    class(Next, 'PUNCT').

%   "A and B are, respectively, C and D".
only_one_before(Word) :-
    findall(List, ( coordination(List), bounds(List, _, End), End < Word ), Lists),
    Lists \= [_, _|_].
