:- encoding(utf8).
:- module(logic_zeroings,
          [ zeroing/3                   % +Joining, +Arcs, -Zeroing
          ]).
:- use_module(library(lists)).
:- use_module(dependencies).
:- use_module(modifiers).
:- use_module(phrases).

/** <module> The words that an analysis has left out of a conjunct
*/

%!  zeroing(+Joining, +Arcs:list, -Zeroing) is nondet.
%   Zeroing is `zeroing(Rule, Before, Antecedent, Host, Parallels)`: the words
%   of the range Antecedent belong before the word Before, in the conjunct of
%   Host. Each parallel pairs the head of a remnant with that of its correlate.

zeroing(joining([First|Ranges], _, _, _, [_|Conjuncts]), Arcs,
        zeroing(shared_subject, From, Antecedent, Core, [])) :-
    core_of(First, Arcs, FirstCore),
    First = Start-_,
    once(( member(arc(Subject, Verb, Relation), Arcs),
           memberchk(Relation, [nsubj, 'nsubj:pass']),
           Subject < Start,
           ( Verb == FirstCore ; memberchk(arc(FirstCore, Verb, aux), Arcs) )
         )),
    subtree_range(Subject, Arcs, Antecedent),
    nth1(Index, Conjuncts, Conjunct),
    Conjunct \= remnants(_),
    nth1(Index, Ranges, From-To),
    modifier_structure(Conjunct, Structure),
    finite_verb(Structure, Finite),
    \+ has_tag(Conjunct, Finite, [vb]),
    core_of(From-To, Arcs, Core).
zeroing(joining(Ranges, _, _, from(Start), Conjuncts), Arcs,
        zeroing(right_node_raising, To, Start-End, Core, [])) :-
    append(Earlier, [_], Ranges),
    nth1(Index, Earlier, From-To),
    nth1(Index, Conjuncts, Conjunct),
    \+ ( Conjunct = phrase(_, _),
         modifier_structure(Conjunct, ms(word(Head, _, Class, _, _), Modifiers)),
         Head >= Start,
         memberchk(Class, [noun, propn]),
         \+ memberchk(case-_, Modifiers),
         \+ memberchk(cop-_, Modifiers)
       ),
    range(Conjunct, _-End),
    core_of(From-To, Arcs, Core).
zeroing(joining([Start-End|Ranges], _, _, _, [Full|Conjuncts]), Arcs,
        zeroing(Rule, Before, Antecedent, Core, Parallels)) :-
    nth1(Index, Conjuncts, remnants(Pairs)),
    nth1(Index, Ranges, Range),
    core_of(Range, Arcs, Core),
    findall(Left-Right, ( member(Correlate-Remnant, Pairs),
                          range(Correlate, Left),
                          range(Remnant, Right)
                        ), Aligned),
    findall(Remnant-Correlate, ( member(Left-Right, Aligned),
                                 core_of(Left, Arcs, Correlate),
                                 core_of(Right, Arcs, Remnant)
                               ), Parallels),
    modifier_structure(Full, Structure),
    finite_verb(Structure, Verb),
    (   Aligned = [(From-_)-_|_],
        From > Verb
    ->  Rule = argument_cluster
    ;   Rule = gapping
    ),
    stretch(Aligned, Start, End, Before, Antecedent),
    Antecedent = First-Last,
    First < Last.

%   The words between two correlates go between their remnants.
stretch([(From-_)-(Before-_)|_], Start, _, Before, Start-From).
stretch([(_-To)-(_-After)], _, End, After, To-End).
stretch([(_-To)-_|Aligned], _, End, Before, Antecedent) :-
    stretch(Aligned, To, End, Before, Antecedent).

has_tag(Tree, Position, Tags) :-
    sub_term(word(Position, Tag, _, _, _), Tree),
    memberchk(Tag, Tags),
    !.
