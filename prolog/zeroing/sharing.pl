:- encoding(utf8).
:- module(sharing_patterns, []).
:- use_module('../routines').
:- use_module('../english').

/** <module> Words that stand outside a coordination and belong to each conjunct */

%!  zeroing(shared_subject, +Conjunct, -Links) is semidet.
%   A verb phrase with no subject has that of the first conjunct (Kosy's !sub).
%   "Rumors can ruin careers and [rumors] can cause much hardship".
zeroing(shared_subject, conjunct(Verb, First, _), [nullc(First, linkc([From-To])), shared]) :-
    predicate(Verb),
    \+ own_element(Verb, subject, _),
    (   finite(Verb)
    ->  true
    ;   own_element(Verb, auxiliary, _)
    ->  true
    ),
    once(shared_element(Verb, subject, Subject)),
    extent(Subject, From, To).

%!  zeroing(right_node_raising, +Conjunct, -Links) is semidet.
%   A phrase after the last conjunct completes the conjunct before it too.
%   "Critics praised [her film], but audiences ignored, her film".
zeroing(right_node_raising, Conjunct, [nullc(Before, linkc([From-To])), host(Core), shared]) :-
    previous_conjunct(Conjunct, conjunct(Core, _, Last)),
    class_in(Last, ['VERB', 'AUX', 'ADP', 'PART']),
    \+ relation(Core, amod),
    conjunct_of(Core, _, coordination(Conjuncts, _, _)),
    memberchk(Conjunct, Conjuncts),
    Conjuncts = [conjunct(_, Start, FirstEnd)|_],
    last(Conjuncts, conjunct(_, _, End)),
    awaited(Start, FirstEnd, End, Phrase),
    !,
    Before is Last + 1,
    extent(Phrase, _, Edge),
    After is End + 1,
    once(( between(After, Edge, From), \+ form(From, ',') )),
    once(( between(0, Edge, Back), To is Edge - Back, \+ form_in(To, ['.', ',', ?, !]) )),
    From =< To.

%   awaited(+Start, +Last, +End, -Phrase): the words from Start to Last lack Phrase, which
%   comes after End.
awaited(_, Last, End, Phrase) :-
    head(Last, Phrase),
    Phrase > End,
    \+ class(Last, 'VERB').
awaited(Start, Last, End, Phrase) :-
    between(Start, Last, Verb),
    class(Verb, 'VERB'),
    own_element(Verb, Role, Phrase),
    Phrase > End,
    memberchk(Role, [object, complement]).
