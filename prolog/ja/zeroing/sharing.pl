:- encoding(utf8).
:- module(japanese_sharing, []).
:- use_module('../../routines').
:- use_module('../japanese').

/** <module> What a chained clause takes from the clauses before it */

%!  zeroing(shared_topic, +Conjunct, -Links) is semidet.
%   A topic holds until the next one, or until a clause tells of something else.
%   "太郎は本を買い、[太郎は]雑誌を読んだ". "この店は安くて、[この店は]料理がおいしい".
zeroing(shared_topic, Conjunct, Links) :-
    is_clause(Conjunct),
    \+ has_topic(Conjunct),
    once(( earlier_conjunct(Conjunct, Earlier),
           (   has_topic(Earlier)
           ;   changes_subject(Earlier)
           )
         )),
    phrase_in(Earlier, Topic),
    topic(Topic),
    \+ leaves_topic(Conjunct, Topic),
    !,
    shared(Topic, Conjunct, Links).

%!  zeroing(shared_subject, +Conjunct, -Links) is semidet.
%   A clause with no subject has that of the one before, if that could be its subject.
%   "犬が吠えて、[犬が]走った", but not "雨が降って、[雨が]試合を中止した".
zeroing(shared_subject, Conjunct, Links) :-
    is_clause(Conjunct),
    \+ has_topic(Conjunct),
    \+ subject(Conjunct, _),
    once(( earlier_conjunct(Conjunct, Earlier),
           (   has_topic(Earlier)
           ;   subject(Earlier, _)
           )
         )),
    \+ has_topic(Earlier),
    subject(Earlier, Subject),
    suits(Subject, Earlier, Conjunct),
    !,
    shared(Subject, Conjunct, Links).

%!  zeroing(shared_object, +Conjunct, -Links) is semidet.
%   A transitive verb with no subject or object takes the object of the verb before it.
%   "太郎は本を買って、[本を]読んだ".
zeroing(shared_object, Conjunct, Links) :-
    awaits_object(Conjunct),
    once(( earlier_conjunct(Conjunct, Earlier),
           \+ awaits_object(Earlier)
         )),
    phrase_in(Earlier, Object),
    flag(Object, を),
    \+ has(Object, place),
    !,
    shared(Object, Conjunct, Links).

%!  zeroing(shared_adjunct, +Conjunct, -Links) is nondet.
%   What sets the scene of the first clause holds for the others, unless they set their own.
%   "昨日、太郎は走り、[昨日]花子は泳いだ". "雨が降ったら、家に帰って、[雨が降ったら]本を読む".
zeroing(shared_adjunct, Conjunct, Links) :-
    is_clause(Conjunct),
    findall(Each, earlier_conjunct(Conjunct, Each), Earlier),
    last(Earlier, First),
    phrase_in(First, Adjunct),
    sets_scene(Adjunct, First),
    \+ ( member(Other, [Conjunct|Earlier]),
         Other \== First,
         phrase_in(Other, Own),
         rivals(Adjunct, Own)
       ),
    shared(Adjunct, Conjunct, Links).

shared(Phrase, conjunct(_, First, _), [nullc(First, linkc([Span])), shared]) :-
    phrase_span(Phrase, Span).

has_topic(Conjunct) :-
    phrase_in(Conjunct, Phrase),
    topic(Phrase),
    !.

subject(Conjunct, Subject) :-
    phrase_in(Conjunct, Subject),
    relation(Subject, Relation),
    role(Relation, subject).

changes_subject(Conjunct) :-
    subject(Conjunct, Subject),
    animate(Subject),
    Conjunct = conjunct(Clause, _, _),
    \+ stative(Clause).

%   "象は鼻が長く、耳が大きい" keeps its topic. "兄は料理を作り、妹が皿を洗った" does not.
leaves_topic(Conjunct, Topic) :-
    subject(Conjunct, Subject),
    \+ relation(Topic, dislocated),
    Conjunct = conjunct(Clause, _, _),
    animate(Topic),
    \+ has(Clause, state),
    \+ has(Subject, attribute).

suits(Subject, conjunct(Earlier, _, _), conjunct(Clause, _, _)) :-
    (   animate(Subject)
    ->  (   stative(Clause)
        ->  stative(Earlier)
        ;   true
        )
    ;   stative(Earlier)
    ->  stative(Clause),
        \+ has(Subject, attribute)
    ;   (   has(Clause, intransitive)
        ;   predicate_has(Clause, passive)
        ),
        \+ has(Clause, human_subject)
    ).

awaits_object(Conjunct) :-
    Conjunct = conjunct(Verb, _, _),
    has(Verb, transitive),
    \+ predicate_has(Verb, passive),
    \+ ( phrase_in(Conjunct, Phrase),
         \+ relation(Phrase, obl),
         \+ relation(Phrase, advmod)
       ).

sets_scene(Adjunct, First) :-
    First = conjunct(_, Start, _),
    (   has(Adjunct, deictic)
    ;   relation(Adjunct, advcl),
        \+ predicate_has(Adjunct, manner),
        \+ ( phrase_in(First, Other), Other < Adjunct, \+ topic(Other) ),
        extent(Adjunct, _, Last),
        class(Last, 'PUNCT')
    ;   has(Adjunct, conditional)
    ;   has(Adjunct, time),
        extent(Adjunct, Start, _),
        flag(Adjunct, は)
    ;   relation(Adjunct, Relation),
        memberchk(Relation, [obl, advmod, dislocated]),
        \+ topic(Adjunct),
        phrase_in(First, Subject),
        Subject > Adjunct,
        (   topic(Subject)
        ;   subject(First, Subject),
            ( has(Adjunct, time) ; flag(Adjunct, で) )
        )
    ),
    !.

rivals(Adjunct, Own) :-
    (   has(Adjunct, deictic)
    ->  (   has(Own, deictic)
        ;   has(Own, time),
            flag(Own, は)
        )
    ;   has(Adjunct, time)
    ->  (   has(Own, time)
        ;   flag(Adjunct, は),
            topic(Own)
        )
    ;   relation(Adjunct, advcl)
    ->  relation(Own, advcl),
        \+ predicate_has(Own, manner)
    ;   flag(Adjunct, Flag),
        flag(Own, Flag)
    ).
