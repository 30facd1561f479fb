:- encoding(utf8).
:- module(counted_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Lists that are counted, named or owned as a whole */

language(en).

%!  scope(shared_number, +Coordination, -Verdict) is semidet.
%   A number before the whole list counts all its members.
%   "Twenty men and women applied".
scope(shared_number, Coordination, collective) :-
    referent(Coordination, Noun),
    bounds(Coordination, Start, _),
    dependent(Noun, nummod, Number),
    Number < Start,
    \+ form_in(Number, [one, '1']),
    plural(Noun),
    final_conjunct(Coordination, Conjunct),
    \+ inner_element(Conjunct, quantity, _),
    \+ inner_element(Conjunct, determiner, _),
    \+ ( lead(Coordination, Core), relation(Core, amod), \+ exclusive_modifiers(Coordination) ),
    !.

%!  scope(total, +Coordination, -Verdict) is semidet.
%   A number of things in several named places or months is their total.
%   "The firm employs 300 people in Leeds and York".
scope(total, Coordination, collective) :-
    Coordination = coordination([conjunct(Core, Start, _)|_], _, none),
    class(Core, 'PROPN'),
    shared(Coordination, case, Preposition),
    form_in(Preposition, [in, across, throughout]),
    conjunctive(Coordination),
    head(Core, Host),
    (   Noun = Host
    ;   ( Clause = Host ; class(Host, 'ADJ'), head(Host, Clause) ),
        own_element(Clause, Role, Noun),
        memberchk(Role, [subject, object])
    ),
    Noun < Start,
    tag(Noun, 'NNS'),
    dependent(Noun, nummod, _),
    \+ has(Noun, unit),
    \+ has(Noun, time),
    \+ ( dependent(Noun, _, Definite), ( form(Definite, the) ; tag(Definite, 'PRP$') ) ),
    !.

%!  scope(identity, +Coordination, -Verdict) is semidet.
%   A list that says what a thing is made up of is that thing only as a whole.
%   "The team's focus is prevention and education", but not "Leith is a port and a resort".
scope(identity, Coordination, collective) :-
    shared(Coordination, cop, _),
    conjunctive(Coordination),
    Coordination = coordination(Conjuncts, _, none),
    shared(Coordination, nsubj, Subject),
    tag(Subject, 'NN'),
    \+ has(Subject, animate),
    own_element(Subject, determiner, _),
    \+ ( member(conjunct(Core, _, _), Conjuncts),
         (   \+ class_in(Core, ['NOUN', 'PROPN'])
         ;   dependent(Core, Relation, _),
             memberchk(Relation, [det, case, amod, compound])
         )
       ),
    !.

%!  scope(counted_list, +Coordination, -Verdict) is semidet.
%   A list that spells out a plural or a number is true of it only as a whole.
%   "It comes in two colours: red and blue". "The winners were Ann and Bo".
scope(counted_list, Coordination, collective) :-
    lead(Coordination, Core),
    \+ class(Core, 'VERB'),
    (   extent(Core, Start, _),
        between(0, 1, Back),
        Before is Start - Back,
        Before > 1,
        form_in(Before, [:, namely]),
        \+ own_element(Core, subject, _)
    ->  between(1, Before, Noun),
        counted(Noun),
        \+ has(Noun, unit),
        \+ has(Noun, time),
        \+ ( Before - Noun > 8, \+ head(Core, Noun) )
    ;   relation(Core, appos),
        head(Core, Noun)
    ->  ( plural(Noun) ; counted(Noun) ),
        \+ all_cores(Coordination, is_number)
    ;   shared(Coordination, cop, _),
        \+ dependent(Core, case, _),
        shared(Coordination, nsubj, Subject),
        plural(Subject),
        \+ dependent(Subject, conj, _),
        (   nominal(Core),
            \+ all_cores(Coordination, plural),
            \+ tag(Subject, 'PRP')
        ;   nominal(Core),
            counted(Subject)
        )
    ),
    \+ joined_by(Coordination, [but]),
    !.

%!  scope(apposed_pair, +Coordination, -Verdict) is semidet.
%   A pair between commas, after a plural subject, says who they are.
%   "My friends, Ann and Bo, came".
scope(apposed_pair, Coordination, collective) :-
    Coordination = coordination([conjunct(Core, _, _), conjunct(_, _, Last), conjunct(_, First, End)],
                                _, none),
    First =:= Last + 2,
    plural(Core),
    Comma is End + 1,
    form(Comma, ','),
    Verb is End + 2,
    finite(Verb).

%!  scope(joint_possession, +Coordination, -Verdict) is semidet.
%   One "'s" after the last name makes the owners joint.
%   "We stayed at Ann and Bo's house".
scope(joint_possession, Coordination, collective) :-
    Coordination = coordination([conjunct(Core, _, Last)|_], _, none),
    final_conjunct(Coordination, conjunct(_, First, End)),
    (   relation(Core, 'nmod:poss')
    ->  ( Mark = End ; Mark is End + 1 )
    ;   has(Last, given_name),
        has(First, given_name),
        Mark is First + 1
    ),
    tag(Mark, 'POS'),
    \+ tag_in(Last, ['POS', 'PRP$']),
    conjunctive(Coordination),
    !.

%!  scope(colour_pattern, +Coordination, -Verdict) is semidet.
%   One thing of several colours is not wholly of any.
%   "She wore a red and green scarf", but not "They sell red and white wines".
scope(colour_pattern, Coordination, collective) :-
    lead(Coordination, Core),
    has(Core, colour),
    all_cores(Coordination, is_colour),
    (   relation(Core, amod)
    ->  head(Core, Noun),
        singular(Noun),
        ( dependent(Noun, det, _) ; dependent(Noun, 'nmod:poss', _) ),
        \+ ( final_conjunct(Coordination, conjunct(_, First, _)), class(First, 'DET') )
    ;   shared(Coordination, cop, _)
    ),
    group(Coordination),
    !.

%   "Six male and female mice" are six in all, but "two long and dull films" are each both.
exclusive_modifiers(Coordination) :-
    \+ all_cores(Coordination, is_adjective),
    !.
exclusive_modifiers(Coordination) :-
    lead(Coordination, Core),
    ( has(Core, colour) ; has(Core, classifying) ; shape(Core, title) ),
    !.

counted(Noun) :-
    (   form_in(Noun, [two, three, four, five, six, seven, both, pair, couple, trio])
    ;   plural(Noun),
        dependent(Noun, nummod, _)
    ),
    !.

is_colour(Word) :-
    has(Word, colour).

is_number(Word) :-
    class(Word, 'NUM').

is_adjective(Word) :-
    class(Word, 'ADJ').
